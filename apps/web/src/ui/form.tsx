import { createContext, type ReactNode, useContext, useEffect, useRef, useState } from 'react';
import { v4 as uuid } from 'uuid';
import { problemOf, type FieldError, type Problem } from '../api/problem.js';
import { t } from '../state/language.js';
import { Button, type ButtonProps } from './button.js';
import { Notice } from './notice.js';

const FormState = createContext<{ busy: boolean; errors: FieldError[] }>({ busy: false, errors: [] });

interface Props {
  /** Throws to refuse. `key` is an Idempotency-Key that stays the same while the outcome is in doubt. */
  onSubmit: (key: string) => unknown;
  /** An earlier refusal to show from the start. */
  refusal?: Problem;
  children: ReactNode;
}

/** Submits once however often it is tapped, keeps what was typed, and puts each error beside the field of its `name`. */
export function Form({ onSubmit, refusal, children }: Props): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const running = useRef(false);
  const key = useRef<string>(undefined);
  const [busy, setBusy] = useState(false);
  const [problem, setProblem] = useState(refusal);
  const [unplaced, setUnplaced] = useState<string[]>([]);

  async function submit(): Promise<void> {
    if (running.current) return;
    setBusy((running.current = true));
    try {
      await onSubmit((key.current ??= uuid()));
      key.current = undefined;
      setProblem(undefined);
    } catch (error) {
      const refused = problemOf(error);
      if (!refused.passing) key.current = undefined;
      setProblem(refused);
    }
    setBusy((running.current = false));
  }

  useEffect(() => {
    const fields = [...form.current!.querySelectorAll<HTMLElement>('[data-field]')];
    const errors = problem?.errors ?? [];
    const elsewhere = errors.filter(({ field }) => !fields.some(({ dataset }) => dataset.field === field));
    setUnplaced(problem && errors.length === 0 ? [problem.message] : elsewhere.map(sentence));
    const first = fields.find(({ dataset }) => errors.some(({ field }) => dataset.field === field));
    first?.closest('details')?.setAttribute('open', '');
    first?.querySelector<HTMLElement>('input, textarea, select')?.focus({ preventScroll: true });
    first?.scrollIntoView({ block: 'center' });
  }, [problem]);

  return (
    <form
      ref={form}
      className="stack"
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        void submit();
      }}
    >
      {unplaced.length > 0 && (
        <div ref={reveal}>
          <Notice tone="danger" live>
            {unplaced.map((text) => (
              <p key={text}>{text}</p>
            ))}
          </Notice>
        </div>
      )}
      <FormState value={{ busy, errors: problem?.errors ?? [] }}>{children}</FormState>
    </form>
  );
}

const reveal = (element: HTMLElement | null): void => void element?.scrollIntoView({ block: 'center' });

const sentence = ({ field, message }: FieldError): string =>
  field === 'body' || field === '' ? t(message) : `${field}: ${t(message)}`;

/** Puts errors beside fields that take effect without a form, such as filters. */
export function FieldErrors(props: { errors?: FieldError[]; children: ReactNode }): ReactNode {
  return <FormState value={{ busy: false, errors: props.errors ?? [] }}>{props.children}</FormState>;
}

export function Submit(props: ButtonProps): ReactNode {
  return <Button type="submit" tone="primary" aria-busy={useContext(FormState).busy} {...props} />;
}

export function useFieldError(name: string): string | undefined {
  const errors = useContext(FormState).errors.filter(({ field }) => field === name);
  return errors.length > 0 ? errors.map(({ message }) => t(message)).join(' ') : undefined;
}
