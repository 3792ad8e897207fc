import type { ReactNode } from 'react';
import { mayCorrect, recordableKinds, whyNotLoosen } from '#rulebook/permissions';
import { type Actor, hasRole } from '#rulebook/vocabulary/actor';
import { notAssessed } from '#rulebook/vocabulary/editions';
import { useAccount } from '../../api/session.js';
import { t, type Words } from '../../state/language.js';
import { Button, LinkButton } from '../../ui/button.js';
import { Notice } from '../../ui/notice.js';
import { Card } from '../../ui/page.js';
import type { Subject } from '../command-dialog.js';
import { onDesk } from '../links.js';
import texts from '../texts.json' with { type: 'json' };
import { useSealed } from '../vehicle/fleet.js';
import { words } from '../words.js';
import { type Act, useOpenAct } from './act-dialog.js';
import { AssessAsItStands, Defer, Release, Repair, Restore, Tighten } from './depot-acts.js';
import { awaitsAssessment, binds, type Occurrence, owes } from './occurrence.js';
import { PermitMove } from './permit.js';
import { Reassess, Reopen, RevokePermit, TakeBackLimit } from './undo-acts.js';
import { sayLeft, Withdraw } from './withdrawal.js';

interface Offer {
  label: Words;
  act: Act;
  primary?: boolean;
}

/** The `rulebook` of an imported entry that nobody has assessed. */

const possible = (offers: [boolean, Offer][]): Offer[] =>
  offers.filter(([can]) => can).map(([, offer]) => offer);

/** What the depot can do about the occurrence as it stands, the next step first. */
export function depotOffers(occurrence: Occurrence, vehicleSealed = false): Offer[] {
  const { vehicle, withdrawal, release, repair, limits, releaseBlockers } = occurrence;
  if (vehicle === null || withdrawal) return [];
  const binding = binds(occurrence);
  // E.1 I 5.2: a burnt vehicle stays as it is until it has been examined.
  const sealed = owes(occurrence, 'fire-investigation');
  return possible([
    [
      !sealed &&
        (owes(occurrence, 'repair') || (binding && !repair && !owes(occurrence, 'restore-equipment'))),
      { label: texts.recordTheRepair, act: Repair, primary: owes(occurrence, 'repair') },
    ],
    [owes(occurrence, 'restore-equipment'), { label: texts.restore, act: Restore, primary: true }],
    [
      !release && (binding || repair !== null) && releaseBlockers.length === 0,
      { label: texts.releasing.title, act: Release, primary: true },
    ],
    [binding && !repair && limits.fitness !== 'unfit', { label: texts.defer, act: Defer }],
    [!release, { label: texts.tightenTheLimits, act: Tighten }],
    [
      binding && !sealed && !vehicleSealed && limits.fitness !== 'fit',
      { label: texts.permitOneMove, act: PermitMove },
    ],
    [awaitsAssessment(occurrence), { label: texts.assessLimitingNothing, act: AssessAsItStands }],
  ]);
}

/** What this person can undo or mend, short of a correction. */
function undoOffers(actor: Actor, occurrence: Occurrence): Offer[] {
  const { withdrawal, release, repair, restoration, deferral, depotLimits, permitStands } = occurrence;
  if (withdrawal) return [];
  const say = sayLeft(actor, occurrence);
  const isDepot = hasRole(actor, 'depot');
  return possible([
    [
      isDepot && Boolean(release ?? repair ?? restoration ?? deferral ?? occurrence.withdrawalAgreed),
      { label: texts.reopening.title, act: Reopen },
    ],
    [isDepot && permitStands, { label: texts.revoking.title, act: RevokePermit }],
    [
      isDepot && !release && depotLimits.length > 0,
      { label: texts.takingBackLimit.title, act: TakeBackLimit },
    ],
    [
      occurrence.assessment.rulebook !== notAssessed && !whyNotLoosen(actor, occurrence, []),
      { label: texts.reassessing.title, act: Reassess },
    ],
    [say !== null, { label: say?.awaits ? texts.agreeing.title : texts.withdraw, act: Withdraw }],
  ]);
}

export function Actions({ subject }: { subject: Subject<Occurrence> }): ReactNode {
  const account = useAccount();
  const open = useOpenAct();
  const { data: occurrence } = subject;
  const { id, kind, obligations, releaseBlockers, vehicle } = occurrence;
  const isDepot = hasRole(account, 'depot');
  const sealed = useSealed(isDepot ? vehicle : null);
  const offers = isDepot ? depotOffers(occurrence, sealed) : [];
  const blockers = obligations.filter((one) => vehicle !== null && releaseBlockers.includes(one.id));
  const corrects = !occurrence.withdrawal && mayCorrect(account, occurrence);
  const undoing = undoOffers(account, occurrence);
  if (offers.length + undoing.length === 0 && !corrects) return null;
  return (
    <Card title={t(words.actions)}>
      {blockers.length > 0 && (
        <Notice>
          <strong>{t(texts.beforeRelease)}</strong> {blockers.map(({ label }) => label).join('; ')}
        </Notice>
      )}
      {offers.length > 0 && (
        <div className="row">
          {offers.map(({ label, act, primary }) => (
            <Button key={t(label)} tone={primary ? 'primary' : undefined} onClick={() => open(act, subject)}>
              {t(label)}
            </Button>
          ))}
        </div>
      )}
      {(corrects || undoing.length > 0) && (
        <div className="row">
          {corrects && (
            <LinkButton tone="quiet" href={onDesk(`/occurrences/${id}/correction`)}>
              {t(awaitsAssessment(occurrence) ? texts.assess : texts.correct)}
            </LinkButton>
          )}
          {corrects && recordableKinds(account).includes(kind) && (
            <LinkButton tone="quiet" href={onDesk(`/occurrences/new?replaces=${id}`)}>
              {t(texts.wrongVehicleOrKind)}
            </LinkButton>
          )}
          {undoing.map(({ label, act }) => (
            <Button key={t(label)} tone="quiet" onClick={() => open(act, subject)}>
              {t(label)}
            </Button>
          ))}
        </div>
      )}
    </Card>
  );
}
