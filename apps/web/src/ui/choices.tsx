import { useId, type ReactNode } from 'react';
import { t, type Words } from '../state/language.js';
import { FieldNotes, type Labelled } from './fields.js';
import { useFieldError } from './form.js';

interface Props<Option, Value, Chosen = Value> extends Labelled {
  options: { value: Option; label: ReactNode }[];
  value: Value;
  onChange: (value: Chosen) => void;
}

export function optionsOf<Value extends string>(
  labels: Record<Value, Words>,
): { value: Value; label: string }[] {
  return (Object.keys(labels) as Value[]).map((value) => ({ value, label: t(labels[value]) }));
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
export function Choice<Value extends string>(props: Props<Value, Value | undefined, Value>): ReactNode {
  const { options, value, onChange, ...labelled } = props;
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
export function Choices<Value extends string>(props: Props<Value, Value[]>): ReactNode {
  const { options, value, onChange, ...labelled } = props;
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

type CheckboxProps = { label: ReactNode; checked: boolean; onChange: (checked: boolean) => void };

export function Checkbox({ label, checked, onChange }: CheckboxProps): ReactNode {
  return (
    <label className="option">
      <input
        type="checkbox"
        checked={checked}
        onChange={({ currentTarget }) => onChange(currentTarget.checked)}
      />
      <span>{label}</span>
    </label>
  );
}
