import { type ReactNode, useState } from 'react';
import { Redirect, useLocation } from 'wouter';
import { outcomeLabels } from '#rulebook/trains/describe-clearance';
import { api, ask } from '../../api/client.js';
import { t } from '../../state/language.js';
import { LinkButton } from '../../ui/button.js';
import { TextArea } from '../../ui/fields.js';
import { Form, Submit } from '../../ui/form.js';
import { Notice } from '../../ui/notice.js';
import { Card, Page } from '../../ui/page.js';
import { timeText } from '../../ui/time.js';
import { isAct } from '../device/records.js';
import { refresh } from '../device/refresh.js';
import { useCab } from '../standing/use-cab.js';
import { subjectText } from '../subject-text.js';
import texts from '../texts.json' with { type: 'json' };

/** Withdraws the shift's last takeover or hand-back. */
export function UndoScreen(): ReactNode {
  const { shift, queue } = useCab();
  const [, navigate] = useLocation();
  const [reason, setReason] = useState('');
  const queued = queue.some(isAct);
  // It stays the same act, so that a second try after a lost answer does not undo the one before.
  const [last, setLast] = useState(queued ? undefined : shift?.lastAct);
  if (!last && !queued && shift?.lastAct) setLast(shift.lastAct);
  if (!shift || (!last && !queued && !shift.lastAct)) return <Redirect to="/cab" replace />;

  async function submit(key: string): Promise<void> {
    const params = { path: { id: shift!.id, revision: last!.act }, header: { 'Idempotency-Key': key } };
    await ask(api.POST('/shifts/{id}/acts/{revision}/withdrawal', { params, body: { reason } }));
    await refresh();
    navigate('/cab', { replace: true });
  }
  return (
    <Page title={t(texts.undoLastAct)} back="/cab" narrow>
      {last ? (
        <Card title={t('outcome' in last ? outcomeLabels[last.outcome] : texts.takeover)}>
          <p>
            {subjectText({ vehicle: 'outcome' in last ? last.vehicle : last.number, train: last.train })} ·{' '}
            {timeText(last.occurredAt)}
          </p>
          <Form onSubmit={submit}>
            <TextArea
              name="reason"
              label={t(texts.reason)}
              hint={t(texts.undoneActStays)}
              value={reason}
              onChange={setReason}
            />
            <Submit large>{t(texts.undo)}</Submit>
          </Form>
        </Card>
      ) : (
        <Notice tone="warning" action={<LinkButton href="/cab/queue">{t(texts.show)}</LinkButton>}>
          {t(texts.actNotInLogYet)}
        </Notice>
      )}
    </Page>
  );
}
