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
import { CaseSearch } from '../entry/case-search.js';
import { type Case, caseIn, queryOf } from '../entry/cases.js';
import { Consequences } from '../entry/consequences.js';
import { type Draft, draftOf, newDraft, questionsOf } from '../entry/draft.js';
import { EntryFields } from '../entry/entry-fields.js';
import { without } from '../entry/known-vehicle.js';
import { useSettings } from '../entry/settings.js';
import { givesAnswer } from '../entry/worked-result.js';
import { t } from '../state/language.js';
import { LinkButton } from '../ui/button.js';
import { Form, Submit } from '../ui/form.js';
import { Notice } from '../ui/notice.js';
import { Page } from '../ui/page.js';
import { NotFound } from '../ui/states.js';
import { enqueue, problemOfRefusal } from './device/queue.js';
import { ofType, type Queued } from './device/records.js';
import { type Cab, useCab, useStanding } from './standing/use-cab.js';
import { usePhone } from './standing/use-phone.js';
import { subjectText } from './subject-text.js';
import texts from './texts.json' with { type: 'json' };
import { useKeptTyping } from './use-kept-typing.js';
import { useSettled } from './use-settled.js';

export function recordAddress(start: Case, others: Record<string, string> = {}): string {
  return `/cab/record/${start.kind}?${new URLSearchParams({ ...others, ...queryOf(start) })}`;
}

export function KindsScreen(): ReactNode {
  const [query] = useSearchParams();
  const [{ working }, phone] = [useCab(), usePhone()];
  const series = working && !query.has('replaces') ? phone.keptStatus(working.vehicle)?.series : undefined;
  return (
    <Page title={t(texts.newEntry)} back="/cab" narrow>
      {query.has('replaces') && <Notice>{t(texts.recordRightEntry)}</Notice>}
      <CaseSearch
        kinds={kinds}
        series={series}
        addressOf={(found) => recordAddress(found, Object.fromEntries(query))}
      >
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
      </CaseSearch>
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

function firstDraft(kind: Kind, working: Cab['working'], askVehicle: boolean, start?: Case): Draft {
  const onVehicle = working && subjectOf(kind) === 'vehicle' && !askVehicle;
  return newDraft(kind, {
    vehicle: onVehicle ? formatVehicleNumber(working.vehicle) : '',
    train: working?.train ?? '',
    // A fire can be recorded as it stands: the worst case, with nothing known.
    ...(kind === 'fire' && { type: 'own-vehicle', answers: { extinguishable: unknown } }),
    ...(start && { type: start.type }),
    ...(start && kind !== 'fire' && { answers: start.answers }),
  });
}

/** There is no time for words, or the answers have said it all. */
const needsNoWords = ({ kind, type, answers }: Draft): boolean =>
  kind === 'fire' ||
  givesAnswer(type) ||
  type === 'written-order' ||
  (type === 'brake-test' && answers.passed === 'true');

function Recording({ kind, refused }: { kind: Kind; refused?: Queued<'entry'> }): ReactNode {
  const { shift, working } = useCab();
  const [, navigate] = useLocation();
  const [[query], settings] = [useSearchParams(), useSettings()];
  const replaces = query.get('replaces') ?? undefined;
  const [start] = useState(() => caseIn(query, kind, settings.companyRules));
  const [id] = useState(() => refused?.occurrenceId ?? uuid());
  const [refusal] = useState(() => refused && problemOfRefusal(refused));
  const [draft, setDraft, forget] = useKeptTyping(
    refused
      ? id
      : [
          kind,
          working?.vehicle,
          working?.train,
          replaces,
          ...Object.values(start ? queryOf(start) : {}),
        ].join(),
    () =>
      refused
        ? draftOf({ ...refused.input, facts: refused.facts })
        : firstDraft(kind, working, replaces !== undefined, start),
    draftKeptForMs,
  );
  const standing = useStanding(draft.vehicle);
  const { status } = standing;
  const settled = useSettled();
  const circumstances = { byDriver: true, vehicle: vehicleFactsOf(status), settings };
  const known = without(id, standing);
  const preview = previewOf(draft, { ...circumstances, recordedAt: trueTime() }, known);

  async function record(): Promise<void> {
    const wordless = needsNoWords(draft) && isBlank(draft.description);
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
          {...{ preview, known, settings }}
          mayBeWordless={needsNoWords(draft)}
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
