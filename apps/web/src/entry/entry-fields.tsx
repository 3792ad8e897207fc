import './entry.css';
import { Fragment, type ReactNode, useState } from 'react';
import { ruleFor } from '#rulebook/chapters';
import { farBack } from '#rulebook/input/doubtful-times';
import { instant } from '#rulebook/input/time';
import { settingLabels } from '#rulebook/vocabulary/labels';
import { locationSettings, subjectOf } from '#rulebook/vocabulary/occurrence-input';
import type { OperatorSettings } from '#rulebook/vocabulary/operator-settings';
import { trueTime } from '../api/clock.js';
import { t } from '../state/language.js';
import { Choice } from '../ui/choices.js';
import { type Bound, TextArea, TextField } from '../ui/fields.js';
import { Warnings } from '../ui/notice.js';
import type { Preview } from './assess-draft.js';
import { companyType } from './cases.js';
import { type Draft, questionsOf } from './draft.js';
import { FactField, TimeField } from './fact-field.js';
import { type KnownFault, KnownFaults } from './known-faults.js';
import type { KnownVehicle } from './known-vehicle.js';
import { LimitsFields } from './limits-fields.js';
import texts from './texts.json' with { type: 'json' };
import { TypeField } from './type-field.js';
import { limitsOf } from './typed-values.js';
import { givesAnswer, WorkedResult } from './worked-result.js';

interface Props {
  draft: Draft;
  onChange: (draft: Draft) => void;
  /** What follows from the draft, shown once its case is chosen. */
  consequences: ReactNode;
  preview: Preview | null;
  known: KnownVehicle;
  settings: OperatorSettings;
  /** The title will stand for a description that is left empty. */
  mayBeWordless?: boolean;
  /** A correction cannot change the vehicle. */
  correcting?: boolean;
  /** The form's last fields and its button. */
  children: ReactNode;
}

/** The fields of any entry, from the rulebook, beside what follows from them. It goes inside a `Form`. */
export function EntryFields(props: Props): ReactNode {
  const { draft, onChange, consequences, preview, known, settings, mayBeWordless, correcting, children } =
    props;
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
  const isSameCase = ({ facts }: KnownFault): boolean =>
    facts.type === draft.type && (draft.type !== companyType || facts.rule === draft.answers.rule);
  const { asked } = questionsOf(draft);
  // A phone's keyboard leaves little in view but the figure that is being typed.
  const lastFigure =
    asked.findLast(([, { type }]) => type === 'number' || type === 'integer') ?? asked.at(-1);
  const questions = (
    <>
      {asked.map(([name, fact]) => (
        <Fragment key={name}>
          <FactField
            name={`facts.${name}`}
            fact={fact}
            settings={settings}
            value={draft.answers[name] ?? ''}
            onChange={(typed) => change({ answers: { ...draft.answers, [name]: typed } })}
          />
          {givesAnswer(draft.type) && name === lastFigure?.[0] && (
            <WorkedResult type={draft.type} preview={preview} />
          )}
        </Fragment>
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
            <KnownFaults faults={known.faults.filter((fault) => !chosen || isSameCase(fault))} />
          )}
          <div className="card">
            <TypeField
              draft={draft}
              onChange={onChange}
              companyRules={settings.companyRules}
              series={known.status?.series}
            />
            {subject === 'train' && train}
            {!urgent && questions}
          </div>
        </div>
        {chosen && consequences}
        {chosen && (
          <div className="card">
            {urgent && questions}
            <TextArea
              {...bind('description')}
              label={t(texts.description)}
              hint={mayBeWordless && t(texts.optional)}
            />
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
