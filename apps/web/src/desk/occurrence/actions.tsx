import type { ReactNode } from 'react';
import { mayCorrect, recordableKinds } from '#rulebook/permissions';
import { hasRole } from '#rulebook/vocabulary/actor';
import { useAccount } from '../../api/session.js';
import { t, type Words } from '../../state/language.js';
import { Button, LinkButton } from '../../ui/button.js';
import { TextArea, useValues } from '../../ui/fields.js';
import { Notice } from '../../ui/notice.js';
import { Card } from '../../ui/page.js';
import { posting, type Subject } from '../command-dialog.js';
import { onDesk } from '../links.js';
import texts from '../texts.json' with { type: 'json' };
import { words } from '../words.js';
import { type Act, ActDialog, type ActProps, useOpenAct } from './act-dialog.js';
import { AssessAsItStands, Defer, PermitMove, Release, Repair, Restore, Tighten } from './depot-acts.js';
import { awaitsAssessment, binds, type Occurrence, owes } from './occurrence.js';

interface Offer {
  label: Words;
  act: Act;
  primary?: boolean;
}

/** What the depot can do about the occurrence as it stands, the next step first. */
export function depotOffers(occurrence: Occurrence): Offer[] {
  const { vehicle, withdrawal, release, repair, limits, releaseBlockers } = occurrence;
  if (vehicle === null || withdrawal) return [];
  const binding = binds(occurrence);
  // E.1 I 5.2: a burnt vehicle stays as it is until it has been examined.
  const sealed = owes(occurrence, 'fire-investigation');
  const offers: [boolean, Offer][] = [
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
    [binding && !sealed && limits.fitness !== 'fit', { label: texts.permitOneMove, act: PermitMove }],
    [awaitsAssessment(occurrence), { label: texts.assessLimitingNothing, act: AssessAsItStands }],
  ];
  return offers.filter(([possible]) => possible).map(([, offer]) => offer);
}

export function Actions({ subject }: { subject: Subject<Occurrence> }): ReactNode {
  const account = useAccount();
  const open = useOpenAct();
  const { data: occurrence } = subject;
  const { id, kind, obligations, releaseBlockers, vehicle } = occurrence;
  const offers = hasRole(account, 'depot') ? depotOffers(occurrence) : [];
  const blockers = obligations.filter((one) => vehicle !== null && releaseBlockers.includes(one.id));
  const corrects = !occurrence.withdrawal && mayCorrect(account, occurrence);
  if (offers.length === 0 && !corrects) return null;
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
      {corrects && (
        <div className="row">
          <LinkButton tone="quiet" href={onDesk(`/occurrences/${id}/correction`)}>
            {t(awaitsAssessment(occurrence) ? texts.assess : texts.correct)}
          </LinkButton>
          {recordableKinds(account).includes(kind) && (
            <LinkButton tone="quiet" href={onDesk(`/occurrences/new?replaces=${id}`)}>
              {t(texts.wrongVehicleOrKind)}
            </LinkButton>
          )}
          <Button tone="quiet" onClick={() => open(Withdraw, subject)}>
            {t(texts.withdraw)}
          </Button>
        </div>
      )}
    </Card>
  );
}

function Withdraw(props: ActProps): ReactNode {
  const [values, bind] = useValues({ reason: '' });
  const send = posting('/occurrences/{id}/withdrawal', () => values);
  return (
    <ActDialog {...props} danger {...texts.withdrawing} send={send}>
      <p>{t(texts.withdrawOnlyEntryMade)}</p>
      <TextArea {...bind('reason')} label={t(words.reason)} />
    </ActDialog>
  );
}
