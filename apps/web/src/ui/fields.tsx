import { CircleAlert } from 'lucide-react';
import { useId, type ComponentProps, type ReactNode } from 'react';
import { useFieldError } from './form.js';

export interface Labelled {
  /** The API's name for it, such as `facts.lengthMm`: errors find their field by it. */
  name: string;
  label: ReactNode;
  hint?: ReactNode;
}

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
export function Field({
  name,
  label,
  hint,
  children,
}: Labelled & { children: (wiring: Wiring) => ReactNode }): ReactNode {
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
  Omit<ComponentProps<Tag>, 'name' | 'value' | 'onChange'> & {
    value: string;
    onChange: (value: string) => void;
  };

/** Any `type`. The API reads the value of a `datetime-local` as Budapest time. */
export function TextField({ name, label, hint, onChange, ...rest }: Props<'input'>): ReactNode {
  return (
    <Field name={name} label={label} hint={hint}>
      {(wiring) => (
        <input autoComplete="off" {...wiring} {...rest} onChange={({ target }) => onChange(target.value)} />
      )}
    </Field>
  );
}

export function TextArea({ name, label, hint, onChange, ...rest }: Props<'textarea'>): ReactNode {
  return (
    <Field name={name} label={label} hint={hint}>
      {(wiring) => (
        <textarea rows={3} {...wiring} {...rest} onChange={({ target }) => onChange(target.value)} />
      )}
    </Field>
  );
}

export function Select({
  name,
  label,
  hint,
  onChange,
  options,
  ...rest
}: Props<'select'> & { options: { value: string; label: string }[] }): ReactNode {
  return (
    <Field name={name} label={label} hint={hint}>
      {(wiring) => (
        <select {...wiring} {...rest} onChange={({ target }) => onChange(target.value)}>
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
