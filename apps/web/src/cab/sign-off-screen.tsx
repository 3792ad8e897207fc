import { type ReactNode, useState } from 'react';
import { Redirect } from 'wouter';
import { fill } from '#rulebook/wording';
import { fieldProblem } from '../api/problem.js';
import { unlessBlank } from '../entry/typed-values.js';
import { t } from '../state/language.js';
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
import texts from './texts.json' with { type: 'json' };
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
      throw fieldProblem('reason', texts.fileReportOrSay);
    }
    await signOff(shift!.id, reportsOwed ? reason : undefined, key);
    setEnded(true);
  }
  return (
    <Page
      title={t(texts.signOff)}
      subtitle={`${t(texts.onDutySince)} ${timeText(shift.startedAt)}`}
      back="/cab"
      narrow
    >
      <Card title={t(texts.whatIsMissing)}>
        <OwedList owed={cab.owed} entries={cab.entries} signingOff />
      </Card>
      {unsent > 0 ? (
        <Notice tone="warning" action={<LinkButton href="/cab/queue">{t(texts.show)}</LinkButton>}>
          {t(fill(texts.notYetInLog, { unsent }))}
        </Notice>
      ) : (
        <Form onSubmit={submit}>
          {reportsOwed && (
            <TextArea
              name="reason"
              label={t(texts.ifYouLeaveWithout)}
              hint={t(texts.reportThenBecomesOverdue)}
              value={reason}
              onChange={setReason}
            />
          )}
          <Submit large disabled={!settled}>
            {t(texts.signOffNow)}
          </Submit>
        </Form>
      )}
    </Page>
  );
}
