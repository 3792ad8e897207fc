import type { ReactNode } from 'react';
import { banLabels, fitnessLabels, reachLabels } from '#rulebook/vocabulary/labels';
import { bans, reaches } from '#rulebook/vocabulary/limits';
import { t } from '../state/language.js';
import { Checkbox, Choices } from '../ui/choices.js';
import { type Bind, type Bound, Select, TextField } from '../ui/fields.js';
import texts from './texts.json' with { type: 'json' };
import type { TypedLimits } from './typed-values.js';

/**
 * Limits that a person sets. `typedLimitsOf()` starts them, and `limitsOf` gives what to send.
 * `name` is the API's for the whole: `driverLimits` or `limits`.
 */
export function LimitsFields({ name, value, onChange }: Bound<TypedLimits>): ReactNode {
  const bind: Bind<TypedLimits> = (key) => ({
    name: `${name}.${key}`,
    value: value[key],
    onChange: (typed) => onChange({ ...value, [key]: typed }),
  });
  const reach = (key: 'trainTo' | 'aloneTo', label: string): ReactNode => (
    <Select
      {...(bind(key) as Bound<string>)}
      label={label}
      options={reaches.map((one) => ({ value: one, label: t(reachLabels[one]) }))}
    />
  );
  return (
    <div className="stack">
      <Checkbox label={t(fitnessLabels.unfit)} checked={value.unfit} onChange={bind('unfit').onChange} />
      <div className="columns" style={{ '--column': '14rem' }}>
        <TextField {...bind('maxSpeedKmh')} label={t(texts.topSpeedKmH)} inputMode="numeric" />
        <TextField {...bind('maxSpeedOverPointsKmh')} label={t(texts.overPointsKmH)} inputMode="numeric" />
        {reach('trainTo', t(texts.withATrain))}
        {reach('aloneTo', t(texts.lightEngine))}
      </div>
      <Choices
        {...bind('bans')}
        label={t(texts.bans)}
        options={bans.map((ban) => ({ value: ban, label: t(banLabels[ban]) }))}
      />
    </div>
  );
}
