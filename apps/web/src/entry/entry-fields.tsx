import './entry.css';
import { type ReactNode, useState } from 'react';
import { ruleFor } from '#rulebook/chapters';
import { farBack } from '#rulebook/input/doubtful-times';
import { instant } from '#rulebook/input/time';
import { settingLabels } from '#rulebook/vocabulary/labels';
import { locationSettings, subjectOf } from '#rulebook/vocabulary/occurrence-input';
import { trueTime } from '../api/clock.js';
import { t } from '../state/language.js';
import { Choice } from '../ui/choices.js';
import { type Bound, TextArea, TextField } from '../ui/fields.js';
import { Warnings } from '../ui/notice.js';
import { type Draft, questionsOf } from './draft.js';
import { FactField, TimeField } from './fact-field.js';
import { KnownFaults } from './known-faults.js';
import type { KnownVehicle } from './known-vehicle.js';
import { LimitsFields } from './limits-fields.js';
import texts from './texts.json' with { type: 'json' };
import { TypeField } from './type-field.js';
import { limitsOf } from './typed-values.js';

interface Props {
  draft: Draft;
  onChange: (draft: Draft) => void;
  /** What follows from the draft, shown once its case is chosen. */
  consequences: ReactNode;
  known: KnownVehicle;
  /** A correction cannot change the vehicle. */
  correcting?: boolean;
  /** The form's last fields and its button. */
  children: ReactNode;
}

/** The fields of any entry, from the rulebook, beside what follows from them. It goes inside a `Form`. */
export function EntryFields(props: Props): ReactNode {
  const { draft, onChange, consequences, known, correcting, children } = props;
  const subject = subjectOf(draft.kind);
  const [askFirst] = useState(() => !draft.vehicle && subject === 'vehicle');
  const [limited] = useState(() => limitsOf(draft.limits) !== undefined);
  const [timeAsRecorded] = useState(correcting && draft.occurredAt);
  const typedTime = draft.occurredAt !== timeAsRecorded && instant.safeParse(draft.occurredAt).data;
  const change = (changes: Partial<Draft>): void => onChange({ ...draft, ...changes });
  const bind = <Key extends keyof Draft>(key: Key, name: string = key): Bound<Draft[Key]> => ({
    name,
    value: draft[key],
    onChange: (typed) => change({ [key]: typed }),
  });
  const vehicle = !correcting && <TextField {...bind('vehicle')} label={t(texts.vehicleNumber)} />;
  const train = <TextField {...bind('train')} label={t(texts.trainNumber)} />;
  const chosen = ruleFor(draft.kind, draft.type) !== undefined;
  // In a fire, what to do comes before any question but the first.
  const urgent = draft.kind === 'fire';
  const questions = (
    <>
      {questionsOf(draft).asked.map(([name, fact]) => (
        <FactField
          key={name}
          name={`facts.${name}`}
          fact={fact}
          value={draft.answers[name] ?? ''}
          onChange={(typed) => change({ answers: { ...draft.answers, [name]: typed } })}
        />
      ))}
      {chosen && (
        <Choice
          {...bind('setting', 'location')}
          label={t(texts.whereDidHappen)}
          options={locationSettings.map((value) => ({ value, label: t(settingLabels[value]) }))}
        />
      )}
    </>
  );

  return (
    <div className="entry-frame">
      <div className={`entry ${chosen ? 'chosen' : ''} ${urgent ? 'urgent' : ''}`}>
        <div className="stack questions">
          {askFirst && vehicle && <div className="card">{vehicle}</div>}
          {draft.kind === 'defect' && !correcting && (
            <KnownFaults faults={known.faults.filter(({ facts }) => !chosen || facts.type === draft.type)} />
          )}
          <div className="card">
            <TypeField
              kind={draft.kind}
              value={draft.type}
              onChange={(type) => change({ type, answers: carriedOver(draft, type), volunteered: [] })}
            />
            {subject === 'train' && train}
            {!urgent && questions}
          </div>
        </div>
        {chosen && consequences}
        {chosen && (
          <div className="card">
            {urgent && questions}
            <TextArea {...bind('description')} label={t(texts.description)} />
            <TextField {...bind('place', 'location.place')} label={t(texts.stationOrStretchLine)} />
            {typedTime && <Warnings warnings={farBack(typedTime, trueTime())} />}
            <details>
              <summary>{t(texts.timeAndOtherDetails)}</summary>
              <div className="columns" style={{ '--column': '14rem' }}>
                <TimeField
                  {...bind('occurredAt')}
                  label={t(texts.whenHappenedBudapestTime)}
                  hint={!correcting && t(texts.leftEmptyNow)}
                />
                {!askFirst && vehicle}
                {subject !== 'train' && train}
                <TextField {...bind('line', 'location.line')} label={t(texts.lineNumber)} />
                <TextField
                  {...bind('section', 'location.section')}
                  label={t(texts.section)}
                  placeholder="512+30"
                />
              </div>
            </details>
            {draft.vehicle && (
              <details open={limited}>
                <summary>{t(texts.limitVehicleFurther)}</summary>
                <LimitsFields {...bind('limits', 'driverLimits')} />
              </details>
            )}
            {children}
          </div>
        )}
      </div>
    </div>
  );
}

/** Keeps the answers that the other type asks for in the same way. */
function carriedOver({ kind, answers }: Draft, type: string | undefined): Draft['answers'] {
  const facts = ruleFor(kind, type)?.facts;
  if (!facts) return answers;
  const fits = ([name, typed]: [string, string]): boolean =>
    name in facts && (!facts[name]!.options || typed in facts[name]!.options);
  return Object.fromEntries(Object.entries(answers).filter(fits));
}
