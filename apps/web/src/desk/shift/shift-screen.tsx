import type { ReactNode } from 'react';
import { api, ask, type Schema } from '../../api/client.js';
import { useAccount } from '../../session/session.js';
import { t } from '../../shell/language.js';
import { FitnessBadge } from '../../ui/badges.js';
import { DownloadButton } from '../../ui/button.js';
import { limitLines } from '../../ui/limits-panel.js';
import { Notice } from '../../ui/notice.js';
import { Card, Details, Page } from '../../ui/page.js';
import { Time } from '../../ui/time.js';
import { onDesk, VehicleLink } from '../links.js';
import { Current } from '../live/current.js';
import { useLive } from '../live/use-live.js';
import { EntryTable } from '../occurrence/entry-table.js';
import { ObligationLine } from '../occurrence/obligation-line.js';
import { holds } from '../roles.js';
import { Table, type Column } from '../table.js';
import { words } from '../words.js';
import { ShiftBadge, ShiftReport, shiftWords } from './shifts-screen.js';

type Shift = Schema['Shift'];

const takeoverColumns: Column<Shift['takeovers'][number]>[] = [
  { head: words.vehicle, look: 'tight', cell: ({ number }) => <VehicleLink number={number} /> },
  { head: words.time, look: 'tight', cell: ({ asOf }) => <Time at={asOf} /> },
  { head: words.train, look: 'tight', cell: ({ train }) => train },
  {
    head: { hu: 'Állapota az átvételkor', en: 'As shown at takeover' },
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
  const live = useLive(['shift', id], {
    load: () => ask(api.GET('/shifts/{id}', { params: { path: { id } } })),
  });
  const actions = live.data && (
    <>
      {holds(account, 'investigator') && (
        <DownloadButton path={`/evidence/dossier?shift=${id}`} name={`shift-${id.slice(-6)}-dossier.zip`}>
          {t({ hu: 'Vizsgálati dosszié', en: 'Dossier' })}
        </DownloadButton>
      )}
      <ShiftReport shift={live.data} />
    </>
  );
  return (
    <Page title={t({ hu: 'Szolgálat', en: 'Shift' })} back={onDesk('/shifts')} actions={actions}>
      <Current live={live}>{(shift) => <Whole shift={shift} />}</Current>
    </Page>
  );
}

function Whole({ shift }: { shift: Shift }): ReactNode {
  const { driverName, startedAt, endedAt, state, reason, takeovers, entries, obligations } = shift;
  const taken = t({ hu: 'Átvett járművek', en: 'Takeovers' });
  const none = <p className="muted">{t({ hu: 'Nincs.', en: 'None.' })}</p>;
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
          <strong>
            {t({
              hu: 'Írásbeli jelentés nélkül jelentkezett le.',
              en: 'Signed off with a report still owed.',
            })}
          </strong>
          <p className="typed">{reason}</p>
        </Notice>
      )}
      {obligations.length > 0 && (
        <Card title={t({ hu: 'A mozdonyvezető hátralévő teendői', en: 'What the driver still owes' })}>
          <ul className="list">
            {obligations.map((obligation) => (
              <ObligationLine key={obligation.id} obligation={obligation} linked />
            ))}
          </ul>
        </Card>
      )}
      <Card title={taken}>
        {takeovers.length === 0 ? (
          none
        ) : (
          <Table label={taken} columns={takeoverColumns} rows={takeovers} keyOf={(_, at) => at} />
        )}
      </Card>
      <Card title={t(words.entries)}>
        {entries.length === 0 ? none : <EntryTable label={t(words.entries)} entries={entries} />}
      </Card>
    </>
  );
}
