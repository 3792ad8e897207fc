import type { ReactNode } from 'react';
import { hasRole } from '#rulebook/vocabulary/actor';
import type { Schema } from '../../api/client.js';
import { useAccount } from '../../api/session.js';
import { t } from '../../state/language.js';
import { FitnessBadge } from '../../ui/badges.js';
import { DownloadButton } from '../../ui/button.js';
import { limitLines } from '../../ui/limits-panel.js';
import { Notice } from '../../ui/notice.js';
import { Card, Details, Page } from '../../ui/page.js';
import { Time } from '../../ui/time.js';
import { onDesk, VehicleLink } from '../links.js';
import { Current } from '../live/current.js';
import { useLiveGet } from '../live/use-live.js';
import { entryColumns } from '../occurrence/entry-columns.js';
import { OwedCard } from '../occurrence/obligation-line.js';
import { type Column, Table } from '../table.js';
import texts from '../texts.json' with { type: 'json' };
import { words } from '../words.js';
import { ShiftBadge, ShiftReport, shiftWords } from './shifts-screen.js';

type Shift = Schema['Shift'];

const takeoverColumns: Column<Shift['takeovers'][number]>[] = [
  { head: words.vehicle, look: 'tight', cell: ({ number }) => <VehicleLink number={number} /> },
  { head: words.time, look: 'tight', cell: ({ asOf }) => <Time at={asOf} /> },
  { head: words.train, look: 'tight', cell: ({ train }) => train },
  {
    head: texts.shownAtTakeover,
    look: 'main',
    cell: ({ limits, trainLimits, warnings }) => (
      <>
        <FitnessBadge fitness={limits.fitness} /> {limitLines(limits, trainLimits).join(' · ')}
        {warnings.map(({ text }, index) => (
          <p key={index} className="muted">
            {text}
          </p>
        ))}
      </>
    ),
  },
];

export function ShiftScreen({ id }: { id: string }): ReactNode {
  const account = useAccount();
  const live = useLiveGet('/shifts/{id}', { path: { id } });
  const actions = live.data && (
    <>
      {hasRole(account, 'investigator') && (
        <DownloadButton path={`/evidence/dossier?shift=${id}`} name={`shift-${id.slice(-6)}-dossier.zip`}>
          {t(texts.dossier)}
        </DownloadButton>
      )}
      <ShiftReport shift={live.data} />
    </>
  );
  return (
    <Page title={t(texts.shift)} back={onDesk('/shifts')} actions={actions}>
      <Current live={live}>{(shift) => <ShiftDetails shift={shift} />}</Current>
    </Page>
  );
}

function ShiftDetails({ shift }: { shift: Shift }): ReactNode {
  const { driverName, startedAt, endedAt, state, reason, takeovers, entries, obligations } = shift;
  const taken = t(texts.takeovers);
  const none = <p className="muted">{t(texts.noneInShift)}</p>;
  return (
    <>
      <Card>
        <Details
          rows={[
            [t(shiftWords.driver), driverName],
            [t(shiftWords.start), <Time at={startedAt} />],
            [t(shiftWords.end), endedAt && <Time at={endedAt} />],
            [t(words.state), <ShiftBadge state={state} />],
          ]}
        />
      </Card>
      {reason && (
        <Notice tone="warning">
          <strong>{t(texts.signedOffWithReport)}</strong>
          <p className="typed">{reason}</p>
        </Notice>
      )}
      <OwedCard title={texts.whatDriverStillOwes} owed={obligations} />
      <Card title={taken}>
        {takeovers.length === 0 ? none : <Table label={taken} columns={takeoverColumns} rows={takeovers} />}
      </Card>
      <Card title={t(words.entries)}>
        {entries.length === 0 ? none : <Table label={words.entries} columns={entryColumns} rows={entries} />}
      </Card>
    </>
  );
}
