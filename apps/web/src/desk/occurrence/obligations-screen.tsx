import type { ReactNode } from 'react';
import { obligationStateLabels, ownerLabels } from '#rulebook/labels';
import { api, ask } from '../../api/client.js';
import { t } from '../../shell/language.js';
import { ObligationBadge } from '../../ui/badges.js';
import { Page } from '../../ui/page.js';
import { ExportButtons } from '../export-buttons.js';
import { Filters, SelectFilter, TextFilter, useFilters } from '../filters.js';
import { OccurrenceLink, VehicleLink } from '../links.js';
import { Listed, LiveBadge } from '../live/current.js';
import { anyChange, useList } from '../live/use-live.js';
import { Table, type Column } from '../table.js';
import { words } from '../words.js';
import { Due } from './obligation-line.js';
import type { Obligation } from './occurrence.js';

const whose = { hu: 'Felelős', en: 'Owed by' };

const columns: Column<Obligation>[] = [
  {
    head: { hu: 'Teendő', en: 'Obligation' },
    look: 'main',
    cell: ({ occurrenceId, label, reference }) => (
      <>
        <OccurrenceLink id={occurrenceId}>{label}</OccurrenceLink>
        <p className="muted">{reference}</p>
      </>
    ),
  },
  { head: words.vehicle, look: 'tight', cell: ({ vehicle }) => vehicle && <VehicleLink number={vehicle} /> },
  { head: words.train, look: 'tight', cell: ({ train }) => train },
  { head: whose, look: 'tight', cell: ({ owner }) => t(ownerLabels[owner] ?? owner) },
  { head: { hu: 'Mikor', en: 'When' }, cell: (obligation) => <Due obligation={obligation} /> },
  { head: words.state, look: 'tight', cell: ({ state }) => <ObligationBadge state={state} /> },
];

export function ObligationTable({ label, rows }: { label: string; rows: Obligation[] }): ReactNode {
  return <Table label={label} columns={columns} rows={rows} keyOf={({ id }) => id} />;
}

export function ObligationsScreen(): ReactNode {
  const filters = { state: 'open,overdue', ...useFilters('state', 'owner', 'vehicle') };
  const list = useList(
    ['obligations', filters],
    (after) => ask(api.GET('/obligations', { params: { query: { ...filters, limit: 50, after } } })),
    anyChange,
  );
  const { open, ...states } = obligationStateLabels;
  return (
    <Page
      title={t(words.obligations)}
      subtitle={<LiveBadge live={list} />}
      actions={<ExportButtons what="obligations" filters={filters} />}
    >
      <Filters problem={list.error}>
        <SelectFilter
          name="state"
          label={words.state}
          none={{ hu: 'Teljesítendő', en: 'Still owed' }}
          options={states}
        />
        <SelectFilter name="owner" label={whose} options={ownerLabels} />
        <TextFilter name="vehicle" label={words.vehicle} />
      </Filters>
      <Listed list={list} empty={t({ hu: 'Nincs ilyen teendő.', en: 'There are none.' })}>
        {(rows) => <ObligationTable label={t(words.obligations)} rows={rows} />}
      </Listed>
    </Page>
  );
}
