import type { ReactNode } from 'react';
import { reachLabels } from '#rulebook/vocabulary/labels';
import type { Reach } from '#rulebook/vocabulary/limits';
import { fill } from '#rulebook/wording';
import { reportForm } from '#rulebook/written-report';
import { t } from '../../state/language.js';
import { Choice, optionsOf } from '../../ui/choices.js';
import { Select, TextArea, TextField, useValues } from '../../ui/fields.js';
import { posting } from '../command-dialog.js';
import { wholeNumber } from '../form-values.js';
import texts from '../texts.json' with { type: 'json' };
import { words } from '../words.js';
import { ActDialog, type ActProps } from './act-dialog.js';

const completion = '/occurrences/{id}/obligations/{code}/completion';

export function Complete(props: ActProps): ReactNode {
  const { code, label } = props.obligation!;
  const [{ note, notified, occurredAt }, bind] = useValues({ note: '', notified: '', occurredAt: '' });
  const wording = { title: label, submit: texts.markAsDone, done: fill(texts.doneLabel, { label }) };
  const send = posting(completion, () => ({
    note: note || undefined,
    notified: notified || undefined,
    occurredAt: occurredAt || undefined,
  }));
  return (
    <ActDialog {...props} {...wording} send={send}>
      {/^(notify|inform|request|ready)-/.test(code) && (
        <TextField {...bind('notified')} label={t(texts.whoYouSpokeTo)} />
      )}
      <TextArea {...bind('note')} label={t(words.note)} />
      <TextField
        {...bind('occurredAt')}
        type="datetime-local"
        label={t(texts.whenBudapestTime)}
        hint={t(texts.leaveEmptyNow)}
      />
    </ActDialog>
  );
}

export function Waive(props: ActProps): ReactNode {
  const { label } = props.obligation!;
  const [values, bind] = useValues({ reason: '' });
  const send = posting('/occurrences/{id}/obligations/{code}/waiver', () => values);
  const [title, done] = [fill(texts.waiveLabel, { label }), fill(texts.waived, { label })];
  return (
    <ActDialog {...props} title={title} submit={texts.confirmWaiver} done={done} send={send}>
      <TextArea {...bind('reason')} label={t(words.reason)} />
    </ActDialog>
  );
}

/** HB 6.3 */
export function RecordFindings(props: ActProps): ReactNode {
  const [values, bind] = useValues({
    note: '',
    fitToRun: undefined as 'true' | 'false' | undefined,
    'trainLimits.maxSpeedKmh': '',
    'trainLimits.trainTo': 'anywhere',
  });
  const send = posting(completion, () => {
    const speed = values['trainLimits.maxSpeedKmh'].trim();
    const trainLimits = {
      maxSpeedKmh: speed ? wholeNumber('trainLimits.maxSpeedKmh', speed) : null,
      trainTo: values['trainLimits.trainTo'] as Reach,
    };
    return { note: values.note, fitToRun: values.fitToRun && values.fitToRun === 'true', trainLimits };
  });
  return (
    <ActDialog {...props} title={texts.findingsInspection} done={texts.findingsRecorded} send={send}>
      <TextArea {...bind('note')} label={t(texts.whatFoundAndDone)} />
      <Choice
        {...bind('fitToRun')}
        label={t(texts.vehicleCausedAlarm)}
        options={optionsOf(texts.fitToRunLabels)}
      />
      <div className="columns" style={{ '--column': '14rem' }}>
        <TextField
          {...bind('trainLimits.maxSpeedKmh')}
          inputMode="numeric"
          label={t(texts.trainsTopSpeedKm)}
          hint={t(texts.onlyIfMustLimited)}
        />
        <Select
          {...bind('trainLimits.trainTo')}
          label={t(texts.howFarTrainMay)}
          options={optionsOf(reachLabels)}
        />
      </div>
    </ActDialog>
  );
}

export function FileReport(props: ActProps): ReactNode {
  const { data } = props.subject;
  const form = reportForm({ ...data, location: data.location ?? undefined });
  const [values, bind] = useValues(
    Object.fromEntries(form.map(({ name, prefilled = '' }) => [name, prefilled])),
  );
  const send = posting('/occurrences/{id}/written-report', () => values);
  return (
    <ActDialog {...props} {...texts.filingReport} send={send}>
      {form.map(({ name, label, required }) => (
        <TextArea key={name} {...bind(name)} rows={2} label={t(label)} hint={required && t(texts.required)} />
      ))}
      <p>{t(texts.filedReportCannotChanged)}</p>
    </ActDialog>
  );
}
