import { useState, type ReactNode } from 'react';
import { Problem } from '../api/problem.js';
import { t, type Words } from '../shell/language.js';
import { Button } from '../ui/button.js';
import { Dialog } from '../ui/dialog.js';
import { Form, Submit } from '../ui/form.js';
import { Notice } from '../ui/notice.js';
import { toast } from '../ui/toast.js';
import { words } from './words.js';

/** What a command acts on. */
export interface Subject<Data> {
  data: Data;
  refresh: () => Promise<Data | undefined>;
}

export interface Guard {
  expectedRevision: number;
  headers: { 'idempotency-key': string };
}

export interface CommandProps {
  title: Words;
  submit: Words;
  /** What is said once it is done. */
  done: Words;
  danger?: boolean;
  send: (guard: Guard) => Promise<unknown>;
  onClose: () => void;
  children: ReactNode;
}

export const isConflict = (error: unknown): boolean =>
  error instanceof Problem && error.code === 'revision-conflict';

export const changedMeanwhile = (): Problem =>
  new Problem(409, 'revision-conflict', {
    hu: 'Nem mentettük, mert közben más módosította. Nézze át a változást, és ha továbbra is indokolt, küldje el újra.',
    en: 'Not saved, because someone changed this meanwhile. Read the change, and send again if yours still applies.',
  });

export function News({ children }: { children: ReactNode }): ReactNode {
  return (
    <Notice tone="warning">
      <h3>{t({ hu: 'Ami közben történt', en: 'What happened meanwhile' })}</h3>
      {children}
    </Notice>
  );
}

/**
 * Sends the revision that was on the screen when the dialog opened, however the page behind it has moved on.
 * On a conflict it keeps what was typed, shows the `news`, and only then takes the newer revision.
 */
export function CommandDialog<Data extends { revision: number | null }>({
  subject,
  news,
  ...command
}: CommandProps & { subject: Subject<Data>; news: (before: Data, after: Data) => ReactNode }): ReactNode {
  const [opened] = useState(subject.data);
  const [seen, setSeen] = useState(opened);

  async function submit(key: string): Promise<void> {
    try {
      await command.send({ expectedRevision: seen.revision ?? 0, headers: { 'idempotency-key': key } });
    } catch (error) {
      const newer = isConflict(error) && (await subject.refresh());
      if (!newer) throw error;
      setSeen(newer);
      throw changedMeanwhile();
    }
    await subject.refresh();
    toast(t(command.done));
    command.onClose();
  }

  return (
    <Dialog title={t(command.title)} onClose={command.onClose}>
      <Form onSubmit={submit}>
        {seen !== opened && <News>{news(opened, seen)}</News>}
        {command.children}
        <DialogButtons {...command} />
      </Form>
    </Dialog>
  );
}

export function DialogButtons({
  submit,
  danger,
  onClose,
}: Pick<CommandProps, 'submit' | 'danger' | 'onClose'>): ReactNode {
  return (
    <div className="row">
      <Submit tone={danger ? 'danger' : 'primary'}>{t(submit)}</Submit>
      <Button onClick={onClose}>{t(words.cancel)}</Button>
    </div>
  );
}
