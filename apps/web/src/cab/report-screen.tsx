import { type ReactNode, useState } from 'react';
import { Redirect, useSearchParams } from 'wouter';
import { parseInput } from '#rulebook/input/parse';
import { isBlank } from '#rulebook/input/text';
import type { ReportItemName } from '#rulebook/vocabulary/labels';
import { completeReport, reportForm, writtenReportInputSchema } from '#rulebook/written-report';
import { trueTime } from '../api/clock.js';
import { t } from '../state/language.js';
import { TextArea, TextField } from '../ui/fields.js';
import { Form, Submit } from '../ui/form.js';
import { Page } from '../ui/page.js';
import { timeText } from '../ui/time.js';
import { enqueue, problemOfRefusal } from './device/queue.js';
import { concerning, ofType } from './device/records.js';
import type { Entry } from './standing/own-work.js';
import { useCab } from './standing/use-cab.js';
import { subjectText } from './subject-text.js';
import texts from './texts.json' with { type: 'json' };
import { useKeptTyping } from './use-kept-typing.js';

type Items = Partial<Record<ReportItemName, string>>;

export function ReportScreen({ entry }: { entry: Entry }): ReactNode {
  const back = useSearchParams()[0].has('signing-off') ? '/cab/sign-off' : `/cab/entries/${entry.id}`;
  const [queued] = ofType(concerning(useCab().queue, entry.id), 'report');
  const [refusal] = useState(() => queued && problemOfRefusal(queued));
  const fields = reportForm(entry);
  const [typed, setTyped, forget] = useKeptTyping<Items>(`report.${entry.id}`, () => ({
    // The entry of an isolation has already said what was seen.
    symptom: entry.description,
    ...Object.fromEntries(fields.flatMap(({ name, prefilled }) => (prefilled ? [[name, prefilled]] : []))),
    ...queued?.items,
  }));
  if (queued ? !queued.refusal : entry.recorded?.reportFiled) return <Redirect to={back} replace />;

  const asked = fields.filter(
    ({ name }) => name !== 'mirelCodeUnavailable' || isBlank(typed.mirelCode ?? ''),
  );
  async function file(): Promise<void> {
    const items: Items = Object.fromEntries(asked.map(({ name }) => [name, typed[name] ?? '']));
    completeReport(entry, parseInput(writtenReportInputSchema, items), { inAForm: true });
    await enqueue({ type: 'report', occurrenceId: entry.id, items, occurredAt: trueTime() });
    forget();
  }
  return (
    <Page
      title={t(texts.writtenReport)}
      subtitle={[t(entry.title), subjectText(entry), timeText(entry.occurredAt)].filter(Boolean).join(' · ')}
      back={back}
      narrow
    >
      <div className="card">
        <Form onSubmit={file} refusal={refusal}>
          {asked.map(({ name, label, required, insisted, clause }) => {
            const Control = name === 'mirelCode' ? TextField : TextArea;
            const optional = !required && !insisted && !name.startsWith('mirelCode');
            return (
              <Control
                key={name}
                name={name}
                label={t(label)}
                hint={optional ? t(texts.optional) : clause}
                value={typed[name] ?? ''}
                onChange={(value) => setTyped({ ...typed, [name]: value })}
              />
            );
          })}
          <p className="muted">{t(texts.vehicleTimeLimitsAnd)}</p>
          <Submit large>{t(texts.fileTheReport)}</Submit>
        </Form>
      </div>
    </Page>
  );
}
