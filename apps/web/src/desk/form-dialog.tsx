import type { ReactNode } from 'react';
import { t, type Words } from '../state/language.js';
import { Button } from '../ui/button.js';
import { Dialog } from '../ui/dialog.js';
import { Form, Submit } from '../ui/form.js';
import { toastDone } from '../ui/toast.js';
import { words } from './words.js';

interface ButtonsProps {
  submit?: Words;
  danger?: boolean;
  onClose: () => void;
}

export interface FormDialogProps extends ButtonsProps {
  title: Words;
  /** What is said once it is done. The warnings of the answer follow it. */
  done: Words | ((answer: unknown) => Words);
  /** Gives the server's answer. */
  onSubmit: (key: string) => Promise<unknown>;
  children: ReactNode;
}

/** Closes once `onSubmit` has succeeded. */
export function FormDialog({ title, done, onSubmit, children, ...buttons }: FormDialogProps): ReactNode {
  async function submit(key: string): Promise<void> {
    const answer = await onSubmit(key);
    toastDone(typeof done === 'function' ? done(answer) : done, answer);
    buttons.onClose();
  }
  return (
    <Dialog title={t(title)} onClose={buttons.onClose}>
      <Form onSubmit={submit}>
        {children}
        <DialogButtons {...buttons} />
      </Form>
    </Dialog>
  );
}

export function DialogButtons({ submit = words.save, danger, onClose }: ButtonsProps): ReactNode {
  return (
    <div className="row">
      <Submit tone={danger ? 'danger' : 'primary'}>{t(submit)}</Submit>
      <Button onClick={onClose}>{t(words.cancel)}</Button>
    </div>
  );
}
