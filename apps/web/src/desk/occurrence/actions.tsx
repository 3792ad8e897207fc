import type { ReactNode } from 'react';
import { api, ask } from '../../api/client.js';
import { useAccount } from '../../session/session.js';
import { t, type Words } from '../../shell/language.js';
import { Button, LinkButton } from '../../ui/button.js';
import { TextArea } from '../../ui/fields.js';
import { Notice } from '../../ui/notice.js';
import { Card } from '../../ui/page.js';
import type { Subject } from '../command-dialog.js';
import { onDesk } from '../links.js';
import { holds, recordableKinds } from '../roles.js';
import { useValues } from '../use-values.js';
import { words } from '../words.js';
import { ActDialog, useOpenAct, type Act, type ActProps } from './act-dialog.js';
import { AssessAsItStands, Defer, PermitMove, Release, Repair, Restore, Tighten } from './depot-acts.js';
import { awaitsAssessment, binds, mayCorrect, owes, type Occurrence } from './occurrence.js';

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
      {
        label: { hu: 'Javítás rögzítése', en: 'Record the repair' },
        act: Repair,
        primary: owes(occurrence, 'repair'),
      },
    ],
    [
      owes(occurrence, 'restore-equipment'),
      { label: { hu: 'Visszakapcsolás', en: 'Restore' }, act: Restore, primary: true },
    ],
    [
      !release && (binding || repair !== null) && releaseBlockers.length === 0,
      { label: { hu: 'Üzembe adás', en: 'Release' }, act: Release, primary: true },
    ],
    [
      binding && !repair && limits.fitness !== 'unfit',
      { label: { hu: 'Halasztás', en: 'Defer' }, act: Defer },
    ],
    [!release, { label: { hu: 'Szigorítás', en: 'Tighten the limits' }, act: Tighten }],
    [
      binding && !sealed && limits.fitness !== 'fit',
      { label: { hu: 'Egyszeri menetengedély', en: 'Permit one move' }, act: PermitMove },
    ],
    [
      awaitsAssessment(occurrence),
      {
        label: { hu: 'Értékelés korlátozás nélkül', en: 'Assess as limiting nothing' },
        act: AssessAsItStands,
      },
    ],
  ];
  return offers.filter(([possible]) => possible).map(([, offer]) => offer);
}

export function Actions({ subject }: { subject: Subject<Occurrence> }): ReactNode {
  const account = useAccount();
  const open = useOpenAct();
  const { data: occurrence } = subject;
  const { id, kind, obligations, releaseBlockers, vehicle } = occurrence;
  const offers = holds(account, 'depot') ? depotOffers(occurrence) : [];
  const blockers = obligations.filter((one) => vehicle !== null && releaseBlockers.includes(one.id));
  const corrects = mayCorrect(account, occurrence);
  if (offers.length === 0 && !corrects) return null;
  return (
    <Card title={t(words.actions)}>
      {blockers.length > 0 && (
        <Notice>
          <strong>{t({ hu: 'Üzembe adás előtt:', en: 'Before release:' })}</strong>{' '}
          {blockers.map(({ label }) => label).join('; ')}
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
            {t(
              awaitsAssessment(occurrence)
                ? { hu: 'Értékelés', en: 'Assess' }
                : { hu: 'Helyesbítés', en: 'Correct' },
            )}
          </LinkButton>
          {recordableKinds(account).includes(kind) && (
            <LinkButton tone="quiet" href={onDesk(`/occurrences/new?replaces=${id}`)}>
              {t({ hu: 'Téves jármű vagy fajta', en: 'Wrong vehicle or kind' })}
            </LinkButton>
          )}
          <Button tone="quiet" onClick={() => open(Withdraw, subject)}>
            {t({ hu: 'Visszavonás', en: 'Withdraw' })}
          </Button>
        </div>
      )}
    </Card>
  );
}

function Withdraw(props: ActProps): ReactNode {
  const [values, bind] = useValues({ reason: '' });
  return (
    <ActDialog
      {...props}
      danger
      title={{ hu: 'A bejegyzés visszavonása', en: 'Withdraw the entry' }}
      submit={{ hu: 'Visszavonom', en: 'Withdraw' }}
      done={{ hu: 'A bejegyzést visszavontuk.', en: 'The entry is withdrawn.' }}
      send={(request, expectedRevision) =>
        ask(api.POST('/occurrences/{id}/withdrawal', { ...request, body: { ...values, expectedRevision } }))
      }
    >
      <p>
        {t({
          hu: 'Csak tévesen rögzített bejegyzést vonjon vissza. A korlátozásai és a teendői végleg megszűnnek, a bejegyzés olvasható marad.',
          en: 'Withdraw only an entry made in error. Its limits and obligations end for good, and it stays readable.',
        })}
      </p>
      <TextArea {...bind('reason')} label={t(words.reason)} />
    </ActDialog>
  );
}
