import { useId, type ReactNode } from 'react';
import { FieldNotes, type Labelled } from './fields.js';
import { useFieldError } from './form.js';

interface Options<Value> extends Labelled {
  options: { value: Value; label: ReactNode }[];
}

function Group({ name, label, hint, children }: Labelled & { children: ReactNode }): ReactNode {
  const id = useId();
  return (
    <fieldset className="field" data-field={name} aria-describedby={id}>
      <legend>{label}</legend>
      <div className="options">{children}</div>
      <FieldNotes id={id} hint={hint} error={useFieldError(name)} />
    </fieldset>
  );
}

/** One of a few, each a single tap. */
export function Choice<Value extends string>({
  options,
  value,
  onChange,
  ...labelled
}: Options<Value> & { value: Value | undefined; onChange: (value: Value) => void }): ReactNode {
  const group = useId();
  return (
    <Group {...labelled}>
      {options.map((option) => (
        <label key={option.value} className="option">
          <input
            type="radio"
            name={group}
            checked={option.value === value}
            onChange={() => onChange(option.value)}
          />
          <span>{option.label}</span>
        </label>
      ))}
    </Group>
  );
}

/** Any of a few. */
export function Choices<Value extends string>({
  options,
  value,
  onChange,
  ...labelled
}: Options<Value> & { value: Value[]; onChange: (value: Value[]) => void }): ReactNode {
  return (
    <Group {...labelled}>
      {options.map((option) => (
        <Checkbox
          key={option.value}
          label={option.label}
          checked={value.includes(option.value)}
          onChange={(on) =>
            onChange(on ? [...value, option.value] : value.filter((one) => one !== option.value))
          }
        />
      ))}
    </Group>
  );
}

export function Checkbox({
  label,
  checked,
  onChange,
}: {
  label: ReactNode;
  checked: boolean;
  onChange: (checked: boolean) => void;
}): ReactNode {
  return (
    <label className="option">
      <input type="checkbox" checked={checked} onChange={({ target }) => onChange(target.checked)} />
      <span>{label}</span>
    </label>
  );
}
