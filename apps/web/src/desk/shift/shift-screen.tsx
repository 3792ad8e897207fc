import type { ReactNode } from 'react';
import { hasRole } from '#rulebook/vocabulary/actor';
import type { Schema } from '../../api/client.js';
import { useAccount } from '../../api/session.js';
import { t } from '../../state/language.js';
import { DownloadButton } from '../../ui/button.js';
import { Notice } from '../../ui/notice.js';
import { Card, Details, Page } from '../../ui/page.js';
import { Time } from '../../ui/time.js';
import { onDesk } from '../links.js';
import { Current } from '../live/current.js';
import { useLiveGet } from '../live/use-live.js';
import { entryColumns } from '../occurrence/entry-columns.js';
import { OwedCard } from '../occurrence/obligation-line.js';
import { Table } from '../table.js';
import texts from '../texts.json' with { type: 'json' };
import { words } from '../words.js';
import { handbackColumns, takeoverColumns, withdrawnColumns } from './act-columns.js';
import { ShiftReport, ShiftState, shiftWords } from './shifts-screen.js';

type Shift = Schema['Shift'];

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
  const { driverName, startedAt, endedAt, reason, takeovers, entries, obligations } = shift;
  const { handbacks, withdrawnActs } = shift;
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
            [t(words.state), <ShiftState shift={shift} />],
          ]}
        />
      </Card>
      {reason && (
        <Notice tone="warning">
          <strong>{t(texts.signedOffWithReport)}</strong>
          <p className="typed">{reason}</p>
        </Notice>
      )}
      <OwedCard title={texts.whatDriverStillOwes} owed={obligations} entries={entries} />
      <Card title={taken}>
        {takeovers.length === 0 ? none : <Table label={taken} columns={takeoverColumns} rows={takeovers} />}
      </Card>
      {handbacks.length > 0 && (
        <Card title={t(texts.handbacks)}>
          <Table label={texts.handbacks} columns={handbackColumns} rows={handbacks} />
        </Card>
      )}
      {withdrawnActs.length > 0 && (
        <Card title={t(texts.withdrawnActs)}>
          <Table label={texts.withdrawnActs} columns={withdrawnColumns} rows={withdrawnActs} />
        </Card>
      )}
      <Card title={t(words.entries)}>
        {entries.length === 0 ? none : <Table label={words.entries} columns={entryColumns} rows={entries} />}
      </Card>
    </>
  );
}
