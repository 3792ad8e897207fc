import type { ReactNode } from 'react';
import { mayCorrect } from '#rulebook/permissions';
import { type Actor } from '#rulebook/vocabulary/actor';
import { ownerLabels } from '#rulebook/vocabulary/labels';
import { type Owner } from '#rulebook/vocabulary/obligations';
import { sayInWithdrawal } from '#rulebook/withdrawal';
import { fill } from '#rulebook/wording';
import { useAccount } from '../../api/session.js';
import { t, type Words } from '../../state/language.js';
import { TextArea, useValues } from '../../ui/fields.js';
import { Notice } from '../../ui/notice.js';
import { Time } from '../../ui/time.js';
import { posting } from '../command-dialog.js';
import texts from '../texts.json' with { type: 'json' };
import { words } from '../words.js';
import { ActDialog, type ActProps } from './act-dialog.js';
import { nameIn, type Occurrence } from './occurrence.js';

/** Null if this person has no say in a withdrawal, or has had it. Otherwise the role that it would then await, if any. */
export function sayLeft(actor: Actor, occurrence: Occurrence): { awaits?: Owner } | null {
  if (occurrence.withdrawal || !mayCorrect(actor, occurrence)) return null;
  const say = sayInWithdrawal(actor, occurrence);
  return 'refusal' in say || (say.awaits && say.role === occurrence.withdrawalAgreed?.role) ? null : say;
}

/** Only the answer tells whether the entry is withdrawn. */
const doneBy = (answer: unknown): Words =>
  ((answer as Occurrence).withdrawal ? texts.withdrawing : texts.agreeing).done;

export function Withdraw(props: ActProps): ReactNode {
  const [values, bind] = useValues({ reason: '' });
  const awaits = sayLeft(useAccount(), props.subject.data)?.awaits;
  const send = posting('/occurrences/{id}/withdrawal', () => values);
  return (
    <ActDialog {...props} danger {...(awaits ? texts.agreeing : texts.withdrawing)} done={doneBy} send={send}>
      <p>{t(texts.withdrawOnlyEntryMade)}</p>
      {awaits && <Notice>{t(fill(texts.needsOtherRoleToo, { role: ownerLabels[awaits] }))}</Notice>}
      <TextArea {...bind('reason')} label={t(words.reason)} />
    </ActDialog>
  );
}

/** One of two roles has agreed to the withdrawal. */
export function AwaitedWithdrawal({ occurrence }: { occurrence: Occurrence }): ReactNode {
  const { withdrawalAgreed, withdrawal } = occurrence;
  if (!withdrawalAgreed || withdrawal) return null;
  const { at, by, role, awaits, reason } = withdrawalAgreed;
  return (
    <Notice tone="warning">
      <strong>{t(fill(texts.withdrawalAwaits, { role: ownerLabels[awaits] }))}</strong>
      <p>
        {t(fill(texts.agreedBy, { name: nameIn(occurrence, by), role: ownerLabels[role] }))} ·{' '}
        <Time at={at} />
      </p>
      <p className="typed">{reason}</p>
    </Notice>
  );
}
