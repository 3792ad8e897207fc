import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { Schema } from '../../api/client.js';
import { t } from '../../state/language.js';
import { Badge } from '../../ui/badges.js';
import { DownloadButton } from '../../ui/button.js';
import { Page } from '../../ui/page.js';
import { Time } from '../../ui/time.js';
import { Filters, SelectFilter, useFilters } from '../filters.js';
import { onDesk } from '../links.js';
import { ListedTable } from '../live/current.js';
import { useList } from '../live/use-live.js';
import type { Column } from '../table.js';
import texts from '../texts.json' with { type: 'json' };
import { words } from '../words.js';

type Shift = Schema['ShiftSummary'];

const tones = { open: 'info', 'signed-off': 'neutral', abandoned: 'warning' } as const;

export const shiftWords = texts.shiftWords;

export function ShiftState({ shift: { state, abandonedBy } }: { shift: Shift }): ReactNode {
  return (
    <>
      <Badge tone={tones[state]}>{t(texts.stateLabels[state] ?? state)}</Badge>
      {abandonedBy && <p className="muted">{t(texts.abandonedBy[abandonedBy] ?? abandonedBy)}</p>}
    </>
  );
}

export function ShiftReport({ shift, quiet }: { shift: Shift; quiet?: boolean }): ReactNode {
  const { id, startedAt } = shift;
  return (
    <DownloadButton
      tone={quiet ? 'quiet' : undefined}
      path={`/shifts/${id}/report.pdf`}
      name={`shift-${startedAt.slice(0, 10)}-${id.slice(-6)}.pdf`}
    >
      {t(texts.shiftReport)}
    </DownloadButton>
  );
}

const columns: Column<Shift>[] = [
  {
    head: shiftWords.driver,
    look: 'main',
    cell: ({ id, driver, driverName }) => <Link href={onDesk(`/shifts/${id}`)}>{driverName ?? driver}</Link>,
  },
  { head: shiftWords.start, look: 'tight', cell: ({ startedAt }) => <Time at={startedAt} /> },
  { head: shiftWords.end, look: 'tight', cell: ({ endedAt }) => endedAt && <Time at={endedAt} /> },
  { head: words.state, cell: (shift) => <ShiftState shift={shift} /> },
  { head: words.actions, look: 'actions', cell: (shift) => <ShiftReport shift={shift} quiet /> },
];

export function ShiftsScreen(): ReactNode {
  const filters = useFilters('state', 'driver');
  const list = useList('/shifts', { query: { ...filters, limit: 50 } });
  const drivers = (list.data?.items ?? []).map(({ driver, driverName }) => [driver, driverName ?? driver]);
  return (
    <Page title={t(words.shifts)}>
      <Filters problem={list.error}>
        <SelectFilter name="state" label={words.state} options={texts.stateLabels} />
        <SelectFilter name="driver" label={shiftWords.driver} options={Object.fromEntries(drivers)} />
      </Filters>
      <ListedTable list={list} empty={texts.thereNoSuchShifts} label={words.shifts} columns={columns} />
    </Page>
  );
}
