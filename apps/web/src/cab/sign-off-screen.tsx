import { useState, type ReactNode } from 'react';
import { Redirect } from 'wouter';
import { fieldProblem } from '../api/problem.js';
import { unlessBlank } from '../entry/typed-values.js';
import { t } from '../shell/language.js';
import { LinkButton } from '../ui/button.js';
import { TextArea } from '../ui/fields.js';
import { Form, Submit } from '../ui/form.js';
import { Notice } from '../ui/notice.js';
import { Card, Page } from '../ui/page.js';
import { timeText } from '../ui/time.js';
import { isUnsent } from './device/records.js';
import { OwedList } from './owed-list.js';
import { signOff } from './shift-acts.js';
import { useCab } from './standing/use-cab.js';
import { useSettled } from './use-settled.js';

export function SignOffScreen(): ReactNode {
  const cab = useCab();
  const [shift] = useState(cab.shift);
  const [reason, setReason] = useState('');
  const [ended, setEnded] = useState(false);
  const settled = useSettled();
  if (!shift) return <Redirect to="/cab" replace />;
  if (ended || cab.shift?.id !== shift.id) return <Redirect to={`/cab/shifts/${shift.id}`} replace />;

  const unsent = cab.queue.filter(isUnsent).length;
  const inShift = (id: string): boolean =>
    cab.shift!.entryIds.includes(id) ||
    cab.entries.some((entry) => entry.id === id && entry.recorded?.shiftId === shift.id);
  const reportsOwed = cab.owed.some(({ due, occurrenceId }) => due === 'sign-off' && inShift(occurrenceId));
  async function submit(key: string): Promise<void> {
    if (reportsOwed && !unlessBlank(reason)) {
      throw fieldProblem('reason', {
        hu: 'Adja le a jelentést, vagy írja meg, miért marad el.',
        en: 'File the report, or say why you cannot.',
      });
    }
    await signOff(shift!.id, reportsOwed ? reason : undefined, key);
    setEnded(true);
  }
  return (
    <Page
      title={t({ hu: 'Lejelentkezés', en: 'Sign off' })}
      subtitle={`${t({ hu: 'A szolgálat kezdete:', en: 'On duty since' })} ${timeText(shift.startedAt)}`}
      back="/cab"
      narrow
    >
      <Card title={t({ hu: 'Ami még hiányzik', en: 'What is missing' })}>
        <OwedList owed={cab.owed} entries={cab.entries} signingOff />
      </Card>
      {cab.working?.confirmed === false && (
        <Notice
          tone="warning"
          action={<LinkButton href="/cab">{t({ hu: 'Mutasd', en: 'Show' })}</LinkButton>}
        >
          {t({
            hu: 'A jármű átvételét még nem erősítette meg.',
            en: 'You have not yet confirmed the takeover.',
          })}
        </Notice>
      )}
      {unsent > 0 ? (
        <Notice
          tone="warning"
          action={<LinkButton href="/cab/queue">{t({ hu: 'Mutasd', en: 'Show' })}</LinkButton>}
        >
          {t({
            hu: `${unsent} tétel még nincs a naplóban. Akkor jelentkezhet le, ha mind beérkezett.`,
            en: `Not yet in the log: ${unsent}. You can sign off once everything has arrived.`,
          })}
        </Notice>
      ) : (
        <Form onSubmit={submit}>
          {reportsOwed && (
            <TextArea
              name="reason"
              label={t({
                hu: 'Ha jelentés nélkül jelentkezik le: miért?',
                en: 'If you leave without the report: why?',
              })}
              hint={t({ hu: 'A jelentés ezután késésben lesz.', en: 'The report then becomes overdue.' })}
              value={reason}
              onChange={setReason}
            />
          )}
          <Submit large disabled={!settled}>
            {t({ hu: 'Lejelentkezem', en: 'Sign off now' })}
          </Submit>
        </Form>
      )}
    </Page>
  );
}
