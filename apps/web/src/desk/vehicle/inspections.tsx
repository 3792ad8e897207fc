import { type ReactNode, useState } from 'react';
import { hasRole } from '#rulebook/vocabulary/actor';
import { fill } from '#rulebook/wording';
import { type Answer, api, ask } from '../../api/client.js';
import { useAccount } from '../../api/session.js';
import { t } from '../../state/language.js';
import { Badge } from '../../ui/badges.js';
import { Button } from '../../ui/button.js';
import { TextArea, useValues } from '../../ui/fields.js';
import { Card } from '../../ui/page.js';
import { Byline, timeText } from '../../ui/time.js';
import type { Subject } from '../command-dialog.js';
import { FormDialog } from '../form-dialog.js';
import { Current } from '../live/current.js';
import { useLiveGet } from '../live/use-live.js';
import texts from '../texts.json' with { type: 'json' };
import { words } from '../words.js';
import { concernsVehicle, type Vehicle } from './fleet.js';

type Inspection = Answer<'/vehicles/{number}/inspections'>['items'][number];

const shownAtFirst = 3;

const validity = ({ validUntil }: Inspection): string =>
  t(fill(texts.validUntilTime, { time: timeText(validUntil) }));

export function Inspections({ subject }: { subject: Subject<Vehicle> }): ReactNode {
  const { number } = subject.data;
  const live = useLiveGet(
    '/vehicles/{number}/inspections',
    { path: { number } },
    concernsVehicle(subject.data),
  );
  const isDepot = hasRole(useAccount(), 'depot');
  const [all, setAll] = useState(false);
  const [chosen, choose] = useState<Inspection>();

  const row = (inspection: Inspection): ReactNode => {
    const { revision, at, byName, withdrawal } = inspection;
    return (
      <li key={revision} className="spread">
        <div>
          {withdrawal ? <s>{validity(inspection)}</s> : validity(inspection)}
          <Byline at={at} name={byName} />
          {withdrawal && <p className="typed">{withdrawal.reason}</p>}
        </div>
        {withdrawal && <Badge>{t(texts.inspectionWithdrawn)}</Badge>}
        {!withdrawal && isDepot && (
          <Button
            tone="quiet"
            aria-label={`${t(texts.withdraw)}: ${validity(inspection)}`}
            onClick={() => choose(inspection)}
          >
            {t(texts.withdraw)}
          </Button>
        )}
      </li>
    );
  };
  return (
    <Card title={t(texts.inspections)}>
      <Current live={live}>
        {({ items }) => (
          <>
            {items.length === 0 && <p className="muted">{t(texts.noneYet)}</p>}
            <ul className="list">{(all ? items : items.slice(0, shownAtFirst)).map(row)}</ul>
            {!all && items.length > shownAtFirst && (
              <Button onClick={() => setAll(true)}>{t(texts.showMore)}</Button>
            )}
          </>
        )}
      </Current>
      {chosen && (
        <WithdrawInspection
          number={number}
          inspection={chosen}
          onDone={() => Promise.all([live.refresh(), subject.refresh()])}
          onClose={() => choose(undefined)}
        />
      )}
    </Card>
  );
}

interface WithdrawProps {
  number: string;
  inspection: Inspection;
  onDone: () => Promise<unknown>;
  onClose: () => void;
}

function WithdrawInspection({ number, inspection, onDone, onClose }: WithdrawProps): ReactNode {
  const [body, bind] = useValues({ reason: '' });
  async function withdraw(key: string): Promise<void> {
    const params = { path: { number, revision: inspection.revision } };
    const headers = { 'idempotency-key': key };
    await ask(api.POST('/vehicles/{number}/inspections/{revision}/withdrawal', { params, headers, body }));
    await onDone();
  }
  return (
    <FormDialog danger {...texts.withdrawingInspection} onSubmit={withdraw} onClose={onClose}>
      <p className="muted">{validity(inspection)}</p>
      <p>{t(texts.inspectionBeforeCounts)}</p>
      <TextArea {...bind('reason')} label={t(words.reason)} />
    </FormDialog>
  );
}
