import { type ReactNode, useState } from 'react';
import { fill } from '#rulebook/wording';
import { api, ask, get, type Schema } from '../../api/client.js';
import { t } from '../../state/language.js';
import { TextArea, useValues } from '../../ui/fields.js';
import { Notice } from '../../ui/notice.js';
import { changedMeanwhile } from '../command-dialog.js';
import { FormDialog } from '../form-dialog.js';
import texts from '../texts.json' with { type: 'json' };
import { words } from '../words.js';
import { type Cause, effectsOf } from './causes.js';

type Clearance = Schema['Clearance'];

/** A duty outlives the run only on its entry's vehicle. */
const endingWithRun = ({ causes, vehicles }: Clearance): Cause[] =>
  causes.filter(
    ({ binds, vehicle }) =>
      binds === 'run' || (binds === 'duty' && !vehicles.some(({ number }) => number === vehicle)),
  );

const sameCause = (one: Cause, other: Cause): boolean => JSON.stringify(one) === JSON.stringify(other);

interface Props {
  train: string;
  clearance: Clearance;
  refresh: () => Promise<unknown>;
  onClose: () => void;
}

export function EndRun({ train, clearance, refresh, onClose }: Props): ReactNode {
  const [body, bind] = useValues({ reason: '' });
  const [lifted, setLifted] = useState(() => endingWithRun(clearance));

  async function submit(key: string): Promise<void> {
    // A run has no revision to send, so this keeps a limit that nobody has read from ending with it.
    const now = endingWithRun(await get('/trains/{train}/clearance', { path: { train } }));
    if (now.some((cause) => !lifted.some((seen) => sameCause(seen, cause)))) {
      setLifted(now);
      throw changedMeanwhile();
    }
    const headers = { 'idempotency-key': key };
    await ask(api.POST('/trains/{train}/run-end', { params: { path: { train } }, headers, body }));
    await refresh();
  }

  return (
    <FormDialog
      danger
      title={fill(texts.endingRun.title, { train })}
      submit={texts.endingRun.submit}
      done={texts.endingRun.done}
      onSubmit={submit}
      onClose={onClose}
    >
      {lifted.length > 0 ? (
        <Notice tone="warning">
          <h3>{t(texts.endingRun.lifts)}</h3>
          <ul className="plain">
            {lifted.map((cause, index) => (
              <li key={index}>
                <strong>{effectsOf(cause).join(' · ')}</strong>{' '}
                <span className="muted">
                  ({cause.title}, {cause.rule.clause})
                </span>
              </li>
            ))}
          </ul>
        </Notice>
      ) : (
        <p>{t(texts.endingRun.liftsNothing)}</p>
      )}
      <p>{t(texts.endingRun.stays)}</p>
      <TextArea {...bind('reason')} label={t(words.reason)} />
    </FormDialog>
  );
}
