import { CircleAlert } from 'lucide-react';
import { useId, useState, type ComponentProps, type ReactNode } from 'react';
import { useFieldError } from './form.js';

export interface Labelled {
  /** The API's name for it, such as `facts.lengthMm`: errors find their field by it. */
  name: string;
  label: ReactNode;
  hint?: ReactNode;
}

type WithControl = Labelled & { children: (wiring: Wiring) => ReactNode };

interface Wiring {
  id: string;
  name: string;
  'aria-invalid': boolean;
  'aria-describedby': string;
}

export function FieldNotes({ id, hint, error }: { id: string; hint?: ReactNode; error?: string }): ReactNode {
  return (
    <div id={id} className="field-notes">
      {error && (
        <p className="field-error">
          <CircleAlert /> {error}
        </p>
      )}
      {hint && <p className="muted">{hint}</p>}
    </div>
  );
}

/** A label, a hint and an error around any control. */
export function Field({ name, label, hint, children }: WithControl): ReactNode {
  const id = useId();
  const error = useFieldError(name);
  return (
    <div className="field" data-field={name}>
      <label htmlFor={id}>{label}</label>
      {children({ id, name, 'aria-invalid': error !== undefined, 'aria-describedby': `${id}-notes` })}
      <FieldNotes id={`${id}-notes`} hint={hint} error={error} />
    </div>
  );
}

type Props<Tag extends 'input' | 'textarea' | 'select'> = Labelled &
  Bound<string> &
  Omit<ComponentProps<Tag>, keyof Bound<string> | 'role' | 'type' | 'list'>;

/** As a `ref`, it gives a control the focus when that appears. `autofocus` works only once a page. */
export const focusAtOnce = (control: HTMLElement | null): void => control?.focus();

type TextProps = Props<'input'> & { type?: 'text' | 'search' | 'password' | 'date' | 'datetime-local' };

/** The API reads the value of a `datetime-local` as Budapest time. */
export function TextField({ name, label, hint, onChange, type, ...rest }: TextProps): ReactNode {
  // Preact's types take one `type` at a time, to check the `role` that goes with it. None is given here.
  const typed = { type } as { type?: 'text' };
  return (
    <Field name={name} label={label} hint={hint}>
      {(wiring) => (
        <input
          autoComplete="off"
          {...typed}
          {...wiring}
          {...rest}
          onChange={({ currentTarget }) => onChange(currentTarget.value)}
        />
      )}
    </Field>
  );
}

export function TextArea({ name, label, hint, onChange, ...rest }: Props<'textarea'>): ReactNode {
  return (
    <Field name={name} label={label} hint={hint}>
      {(wiring) => (
        <textarea
          rows={3}
          {...wiring}
          {...rest}
          onChange={({ currentTarget }) => onChange(currentTarget.value)}
        />
      )}
    </Field>
  );
}

type SelectProps = Props<'select'> & { options: { value: string; label: string }[] };

export function Select({ name, label, hint, onChange, options, ...rest }: SelectProps): ReactNode {
  return (
    <Field name={name} label={label} hint={hint}>
      {(wiring) => (
        <select {...wiring} {...rest} onChange={({ currentTarget }) => onChange(currentTarget.value)}>
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

export type Bound<Value> = { name: string; value: Value; onChange: (value: Value) => void };
export type Bind<Values> = <Name extends keyof Values & string>(name: Name) => Bound<Values[Name]>;

/** A form's values under the API's names, and the props that tie a field to one. */
export function useValues<Values extends object>(initial: Values): [Values, Bind<Values>] {
  const [values, setValues] = useState(initial);
  return [
    values,
    (name) => ({
      name,
      value: values[name],
      onChange: (value) => setValues((before) => ({ ...before, [name]: value })),
    }),
  ];
}
