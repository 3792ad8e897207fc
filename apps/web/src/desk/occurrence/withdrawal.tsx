import type { ReactNode } from 'react';
import { looseningRole, mayCorrect, whyNotLoosen } from '#rulebook/permissions';
import { type Actor, hasRole } from '#rulebook/vocabulary/actor';
import { ownerLabels } from '#rulebook/vocabulary/labels';
import { limitsAnything } from '#rulebook/vocabulary/limits';
import { isOwed, type Owner } from '#rulebook/vocabulary/obligations';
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
import { nameIn, type Obligation, type Occurrence } from './occurrence.js';

/** The roles that must agree: whoever may loosen it, and the depot while it holds the vehicle itself. */
function rolesNeeded(occurrence: Occurrence, voided: Obligation[]): Owner[] {
  const { assessment, limits, trainLimits, depotLimits, alarmFindings, release } = occurrence;
  const loosens = voided.length > 0 || [assessment.limits, limits, trainLimits].some(limitsAnything);
  const heldByDepot =
    !release && (depotLimits.length > 0 || alarmFindings?.rules.some((rule) => rule.limits));
  const roles: (Owner | false | undefined)[] = [
    loosens && looseningRole(occurrence, voided),
    heldByDepot && 'depot',
  ];
  return [...new Set(roles)].flatMap((role) => role || []);
}

/** Null if this person has no say in a withdrawal, or has had it. Otherwise the role that it would then await, if any. */
export function sayInWithdrawal(actor: Actor, occurrence: Occurrence): { awaits?: Owner } | null {
  if (occurrence.withdrawal || !mayCorrect(actor, occurrence)) return null;
  const voided = occurrence.obligations.filter(isOwed);
  const [needed, agreed] = [rolesNeeded(occurrence, voided), occurrence.withdrawalAgreed?.role];
  const own = needed.filter((role) =>
    role === looseningRole(occurrence, voided)
      ? !whyNotLoosen(actor, occurrence, voided)
      : hasRole(actor, role),
  );
  const awaits = needed.find((role) => !own.includes(role) && role !== agreed);
  return (needed.length > 0 && own.length === 0) || (awaits && own[0] === agreed) ? null : { awaits };
}

/** Only the answer tells whether the entry is withdrawn. */
const doneBy = (answer: unknown): Words =>
  ((answer as Occurrence).withdrawal ? texts.withdrawing : texts.agreeing).done;

export function Withdraw(props: ActProps): ReactNode {
  const [values, bind] = useValues({ reason: '' });
  const awaits = sayInWithdrawal(useAccount(), props.subject.data)?.awaits;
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
