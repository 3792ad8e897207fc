import type { ReactNode } from 'react';
import { fill } from '#rulebook/wording';
import { completeReport, reportForm } from '#rulebook/written-report';
import { t } from '../../state/language.js';
import { TextArea, TextField, useValues } from '../../ui/fields.js';
import { posting } from '../command-dialog.js';
import texts from '../texts.json' with { type: 'json' };
import { words } from '../words.js';
import { ActDialog, type ActProps } from './act-dialog.js';

interface CompleteProps extends ActProps {
  /** Of a ready report, whose own field comes as `children`. */
  detached?: boolean;
  children?: ReactNode;
}

export function Complete({ detached, children, ...props }: CompleteProps): ReactNode {
  const { code, label } = props.obligation!;
  const [{ note, notified, occurredAt }, bind] = useValues({ note: '', notified: '', occurredAt: '' });
  const wording = { title: label, submit: texts.markAsDone, done: fill(texts.doneLabel, { label }) };
  const send = posting('/occurrences/{id}/obligations/{code}/completion', () => ({
    note: note || undefined,
    notified: notified || undefined,
    occurredAt: occurredAt || undefined,
    detached: detached || undefined,
  }));
  return (
    <ActDialog {...props} {...wording} send={send}>
      {children}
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

export function FileReport(props: ActProps): ReactNode {
  const { data } = props.subject;
  const reported = { ...data, location: data.location ?? undefined };
  const form = reportForm(reported);
  const [values, bind] = useValues(
    Object.fromEntries(form.map(({ name, prefilled = '' }) => [name, prefilled])),
  );
  const send = posting('/occurrences/{id}/written-report', () => {
    completeReport(reported, values, { inAForm: true });
    return values;
  });
  return (
    <ActDialog {...props} {...texts.filingReport} send={send}>
      {form.map(({ name, label, required, insisted }) => (
        <TextArea
          key={name}
          {...bind(name)}
          rows={2}
          label={t(label)}
          hint={(required || insisted) && t(texts.required)}
        />
      ))}
      <p>{t(texts.filedReportCannotChanged)}</p>
    </ActDialog>
  );
}
