import { type ReactNode, useState } from 'react';
import { v4 as uuid } from 'uuid';
import { useLocation, useSearchParams } from 'wouter';
import { vehicleFactsOf } from '#rulebook/assess';
import { titleOf } from '#rulebook/describe';
import { isBlank } from '#rulebook/input/text';
import { type Kind, kinds } from '#rulebook/vocabulary/assessment';
import { unknown } from '#rulebook/vocabulary/fact';
import { kindLabels } from '#rulebook/vocabulary/labels';
import { subjectOf } from '#rulebook/vocabulary/occurrence-input';
import { formatVehicleNumber } from '#rulebook/vocabulary/vehicle-number';
import { trueTime } from '../api/clock.js';
import { checkDraft, previewOf } from '../entry/assess-draft.js';
import { Consequences } from '../entry/consequences.js';
import { type Draft, draftOf, newDraft, questionsOf } from '../entry/draft.js';
import { EntryFields } from '../entry/entry-fields.js';
import { without } from '../entry/known-vehicle.js';
import { useSettings } from '../entry/settings.js';
import { t } from '../state/language.js';
import { LinkButton } from '../ui/button.js';
import { Form, Submit } from '../ui/form.js';
import { Notice } from '../ui/notice.js';
import { Page } from '../ui/page.js';
import { NotFound } from '../ui/states.js';
import { enqueue, problemOfRefusal } from './device/queue.js';
import { ofType, type Queued } from './device/records.js';
import { type Cab, useCab, useStanding } from './standing/use-cab.js';
import { subjectText } from './subject-text.js';
import texts from './texts.json' with { type: 'json' };
import { useKeptTyping } from './use-kept-typing.js';
import { useSettled } from './use-settled.js';

export function KindsScreen(): ReactNode {
  const [query] = useSearchParams();
  return (
    <Page title={t(texts.newEntry)} back="/cab" narrow>
      {query.has('replaces') && <Notice>{t(texts.recordRightEntry)}</Notice>}
      <div className="tiles">
        {kinds.map((kind) => (
          <LinkButton
            key={kind}
            tone={kind === 'fire' ? 'danger' : undefined}
            href={`/cab/record/${kind}${query.size > 0 ? `?${query}` : ''}`}
          >
            {t(kindLabels[kind])}
          </LinkButton>
        ))}
      </div>
    </Page>
  );
}

export function RecordScreen({ kind }: { kind: string }): ReactNode {
  const known = kinds.find((one) => one === kind);
  return known ? <Recording kind={known} /> : <NotFound />;
}

/** A refused entry, back in its form. */
export function PutRightScreen({ id }: { id: string }): ReactNode {
  const { queue } = useCab();
  const [refused] = useState(() =>
    ofType(queue, 'entry').find((item) => item.occurrenceId === id && item.refusal),
  );
  return refused ? <Recording kind={refused.input.kind} refused={refused} /> : <NotFound />;
}

/** An entry begun and left an hour ago is not the one being made now. */
const draftKeptForMs = 30 * 60_000;

function firstDraft(kind: Kind, working: Cab['working'], askVehicle: boolean): Draft {
  const onVehicle = working && subjectOf(kind) === 'vehicle' && !askVehicle;
  return newDraft(kind, {
    vehicle: onVehicle ? formatVehicleNumber(working.vehicle) : '',
    train: working?.train ?? '',
    // A fire can be recorded as it stands: the worst case, with nothing known.
    ...(kind === 'fire' && { type: 'own-vehicle', answers: { extinguishable: unknown } }),
  });
}

function Recording({ kind, refused }: { kind: Kind; refused?: Queued<'entry'> }): ReactNode {
  const { shift, working } = useCab();
  const [, navigate] = useLocation();
  const replaces = useSearchParams()[0].get('replaces') ?? undefined;
  const [id] = useState(() => refused?.occurrenceId ?? uuid());
  const [refusal] = useState(() => refused && problemOfRefusal(refused));
  const [draft, setDraft, forget] = useKeptTyping(
    refused ? id : [kind, working?.vehicle, working?.train, replaces].join(),
    () =>
      refused
        ? draftOf({ ...refused.input, facts: refused.facts })
        : firstDraft(kind, working, replaces !== undefined),
    draftKeptForMs,
  );
  const standing = useStanding(draft.vehicle);
  const { status } = standing;
  const settled = useSettled();
  const circumstances = { byDriver: true, vehicle: vehicleFactsOf(status), settings: useSettings() };
  const known = without(id, standing);
  const preview = previewOf(draft, { ...circumstances, recordedAt: trueTime() }, known);

  async function record(): Promise<void> {
    const wordless = kind === 'fire' && isBlank(draft.description);
    const description = wordless ? t(titleOf(kind, questionsOf(draft).facts)) : draft.description;
    const checked = checkDraft({ ...draft, description }, { ...circumstances, recordedAt: trueTime() });
    const links = refused ? linksToKeep(refused) : { shiftId: shift?.id, replaces };
    await enqueue({ type: 'entry', occurrenceId: id, ...checked, input: { ...checked.input, ...links } });
    forget();
    navigate(`/cab/entries/${id}`, { replace: true });
  }
  const submit = (
    <Submit large disabled={kind === 'fire' && !settled} tone={kind === 'fire' ? 'danger' : 'primary'}>
      {t(refused ? texts.sendAgain : texts.record)}
    </Submit>
  );
  return (
    <Page
      title={t(kindLabels[kind])}
      subtitle={subjectText({ ...draft, vehicle: status?.number ?? draft.vehicle })}
      back="/cab"
    >
      <Form onSubmit={record} refusal={refusal}>
        <EntryFields
          draft={draft}
          onChange={setDraft}
          consequences={<Consequences preview={preview} />}
          known={known}
        >
          {kind !== 'fire' && submit}
        </EntryFields>
        {kind === 'fire' && <div className="in-view">{submit}</div>}
      </Form>
    </Page>
  );
}

/** The form has no field for these, so one that was refused is let go. */
function linksToKeep({ input, refusal }: Queued<'entry'>): { shiftId?: string; replaces?: string } {
  const keep = (name: 'shiftId' | 'replaces'): string | undefined =>
    refusal?.errors.some(({ field }) => field === name) ? undefined : input[name];
  return { shiftId: keep('shiftId'), replaces: keep('replaces') };
}
