import './entry.css';
import { useState, type ComponentProps, type ReactNode } from 'react';
import type { Circumstances } from '#rulebook/assess';
import { ruleFor } from '#rulebook/chapters';
import { settingLabels } from '#rulebook/labels';
import { locationSettings, subjectOf } from '#rulebook/occurrence-input';
import { t, type Words } from '../shell/language.js';
import { Choice } from '../ui/choices.js';
import { TextArea, TextField } from '../ui/fields.js';
import { previewOf } from './assess-draft.js';
import { Consequences } from './consequences.js';
import { questionsOf, type Draft } from './draft.js';
import { FactField, TimeField } from './fact-field.js';
import { KnownFaults } from './known-faults.js';
import type { KnownVehicle } from './known-vehicle.js';
import { LimitsFields } from './limits-fields.js';
import { TypeField } from './type-field.js';
import { limitsOf } from './typed-values.js';

interface Props {
  draft: Draft;
  onChange: (draft: Draft) => void;
  circumstances: Circumstances;
  known: KnownVehicle;
  /** A correction cannot change the vehicle. */
  correcting?: boolean;
  /** The form's last fields and its button. */
  children: ReactNode;
}

type TextKey = 'vehicle' | 'train' | 'place' | 'line' | 'section';

/** The fields of any entry, from the rulebook, beside what follows from them. It goes inside a `Form`. */
export function EntryFields({
  draft,
  onChange,
  circumstances,
  known,
  correcting,
  children,
}: Props): ReactNode {
  const subject = subjectOf(draft.kind);
  const [askFirst] = useState(() => !draft.vehicle && subject === 'vehicle');
  const [limited] = useState(() => limitsOf(draft.limits) !== undefined);
  const change = (changes: Partial<Draft>): void => onChange({ ...draft, ...changes });
  const text = (
    key: TextKey,
    name: string,
    label: Words,
    more?: Partial<ComponentProps<typeof TextField>>,
  ): ReactNode => (
    <TextField
      name={name}
      label={t(label)}
      value={draft[key]}
      onChange={(typed) => change({ [key]: typed })}
      {...more}
    />
  );
  const vehicle = !correcting && text('vehicle', 'vehicle', { hu: 'Pályaszám', en: 'Vehicle number' });
  const train = text('train', 'train', { hu: 'Vonatszám', en: 'Train number' });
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
          name="location"
          label={t({ hu: 'Hol történt?', en: 'Where did it happen?' })}
          options={locationSettings.map((value) => ({ value, label: t(settingLabels[value]) }))}
          value={draft.setting}
          onChange={(setting) => change({ setting })}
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
        {chosen && <Consequences preview={previewOf(draft, circumstances, known)} />}
        {chosen && (
          <div className="card">
            {urgent && questions}
            <TextArea
              name="description"
              label={t({ hu: 'Leírás', en: 'Description' })}
              value={draft.description}
              onChange={(description) => change({ description })}
            />
            {text('place', 'location.place', {
              hu: 'Állomás vagy állomásköz',
              en: 'Station or stretch of line',
            })}
            <details>
              <summary>{t({ hu: 'Időpont és további adatok', en: 'Time and other details' })}</summary>
              <div className="columns" style={{ '--column': '14rem' }}>
                <TimeField
                  name="occurredAt"
                  label={t({ hu: 'Mikor történt (budapesti idő)', en: 'When it happened (Budapest time)' })}
                  hint={!correcting && t({ hu: 'Üresen hagyva: most.', en: 'Left empty, it is now.' })}
                  value={draft.occurredAt}
                  onChange={(occurredAt) => change({ occurredAt })}
                />
                {!askFirst && vehicle}
                {subject !== 'train' && train}
                {text('line', 'location.line', { hu: 'Vonal', en: 'Line number' })}
                {text(
                  'section',
                  'location.section',
                  { hu: 'Szelvény', en: 'Section' },
                  { placeholder: '512+30' },
                )}
              </div>
            </details>
            {draft.vehicle && (
              <details open={limited}>
                <summary>{t({ hu: 'Saját korlátozás a járműre', en: 'Limit the vehicle further' })}</summary>
                <LimitsFields
                  name="driverLimits"
                  value={draft.limits}
                  onChange={(limits) => change({ limits })}
                />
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
