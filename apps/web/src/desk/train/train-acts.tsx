import { type ReactNode, useState } from 'react';
import { outcomeLabels } from '#rulebook/trains/describe-clearance';
import { hasRole } from '#rulebook/vocabulary/actor';
import { shortNumber } from '#rulebook/vocabulary/vehicle-number';
import { api, ask, get, type Schema } from '../../api/client.js';
import { useAccount } from '../../api/session.js';
import { t } from '../../state/language.js';
import { Button } from '../../ui/button.js';
import { TextArea, useValues } from '../../ui/fields.js';
import { Card } from '../../ui/page.js';
import { Byline, timeText } from '../../ui/time.js';
import { FormDialog } from '../form-dialog.js';
import { VehicleLink } from '../links.js';
import { Listed } from '../live/current.js';
import { anyTrainChange, usePages } from '../live/use-live.js';
import texts from '../texts.json' with { type: 'json' };
import { words } from '../words.js';

type Act = Schema['TrainAct'];

const nameOf = ({ type }: Act): string => t(texts.actLabels[type] ?? type);

const inOneLine = (act: Act): string =>
  [nameOf(act), act.vehicle && shortNumber(act.vehicle), timeText(act.at), act.driverName]
    .filter(Boolean)
    .join(' · ');

interface Props {
  train: string;
  /** Reads again what a withdrawal changes. */
  refresh: () => Promise<unknown>;
}

/** A train's latest takeovers, hand-backs and run-ends. */
export function TrainActs({ train, refresh }: Props): ReactNode {
  const dispatches = hasRole(useAccount(), 'dispatcher');
  const list = usePages(
    ['acts', train],
    () => get('/trains/{train}/acts', { path: { train } }),
    anyTrainChange,
  );
  const [withdrawing, setWithdrawing] = useState<Act>();
  return (
    <Card title={t(texts.latestActs)}>
      <Listed list={list} empty={texts.noActs}>
        {(acts) => (
          <ul className="list">
            {acts.map((act) => (
              <li key={act.runEndId ?? `${act.shiftId}.${act.act}`} className="spread">
                <div>
                  <strong>{nameOf(act)}</strong> {act.vehicle && <VehicleLink number={act.vehicle} />}
                  {act.outcome && <p>{t(outcomeLabels[act.outcome] ?? act.outcome)}</p>}
                  <Byline at={act.at} name={act.driverName} />
                </div>
                {dispatches && (
                  <Button
                    tone="quiet"
                    aria-label={`${t(texts.withdraw)}: ${inOneLine(act)}`}
                    onClick={() => setWithdrawing(act)}
                  >
                    {t(texts.withdraw)}
                  </Button>
                )}
              </li>
            ))}
          </ul>
        )}
      </Listed>
      {withdrawing && (
        <WithdrawAct
          train={train}
          act={withdrawing}
          refresh={() => Promise.all([list.refresh(), refresh()])}
          onClose={() => setWithdrawing(undefined)}
        />
      )}
    </Card>
  );
}

function WithdrawAct({ train, act, refresh, onClose }: Props & { act: Act; onClose: () => void }): ReactNode {
  const [body, bind] = useValues({ reason: '' });
  async function submit(key: string): Promise<void> {
    const sent = { headers: { 'idempotency-key': key }, body };
    if (act.runEndId) {
      const path = { train, id: act.runEndId };
      await ask(api.POST('/trains/{train}/run-ends/{id}/withdrawal', { params: { path }, ...sent }));
    } else {
      const path = { id: act.shiftId!, revision: act.act! };
      await ask(api.POST('/shifts/{id}/acts/{revision}/withdrawal', { params: { path }, ...sent }));
    }
    await refresh();
  }
  return (
    <FormDialog danger {...texts.withdrawingAct} onSubmit={submit} onClose={onClose}>
      <p className="muted">{inOneLine(act)}</p>
      <p>{t(texts.withdrawOnlyActInError)}</p>
      {act.type === 'takeover' && <p>{t(texts.withdrawnTakeoverDropsVehicles)}</p>}
      <TextArea {...bind('reason')} label={t(words.reason)} />
    </FormDialog>
  );
}
