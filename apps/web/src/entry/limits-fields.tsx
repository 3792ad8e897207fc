import type { ReactNode } from 'react';
import { banLabels, fitnessLabels, reachLabels } from '#rulebook/labels';
import { bans, reaches, type Reach } from '#rulebook/limits';
import { t } from '../shell/language.js';
import { Checkbox, Choices } from '../ui/choices.js';
import { Select, TextField } from '../ui/fields.js';
import type { TypedLimits } from './typed-values.js';

interface Props {
  /** The API's name for the whole: `driverLimits` or `limits`. */
  name: string;
  value: TypedLimits;
  onChange: (value: TypedLimits) => void;
}

/** Limits that a person sets. `typedLimitsOf()` starts them, and `limitsOf` gives what to send. */
export function LimitsFields({ name, value, onChange }: Props): ReactNode {
  const speed = (key: 'maxSpeedKmh' | 'maxSpeedOverPointsKmh', label: string): ReactNode => (
    <TextField
      name={`${name}.${key}`}
      label={label}
      inputMode="numeric"
      value={value[key]}
      onChange={(typed) => onChange({ ...value, [key]: typed })}
    />
  );
  const reach = (key: 'trainTo' | 'aloneTo', label: string): ReactNode => (
    <Select
      name={`${name}.${key}`}
      label={label}
      options={reaches.map((one) => ({ value: one, label: t(reachLabels[one]) }))}
      value={value[key]}
      onChange={(chosen) => onChange({ ...value, [key]: chosen as Reach })}
    />
  );
  return (
    <div className="stack">
      <Checkbox
        label={t(fitnessLabels.unfit)}
        checked={value.unfit}
        onChange={(unfit) => onChange({ ...value, unfit })}
      />
      <div className="columns" style={{ '--column': '14rem' }}>
        {speed('maxSpeedKmh', t({ hu: 'Legnagyobb sebesség (km/h)', en: 'Top speed (km/h)' }))}
        {speed('maxSpeedOverPointsKmh', t({ hu: 'Váltókon (km/h)', en: 'Over points (km/h)' }))}
        {reach('trainTo', t({ hu: 'Vonattal', en: 'With a train' }))}
        {reach('aloneTo', t({ hu: 'Mozdonyvonatként', en: 'Light engine' }))}
      </div>
      <Choices
        name={`${name}.bans`}
        label={t({ hu: 'Tilalmak', en: 'Bans' })}
        options={bans.map((ban) => ({ value: ban, label: t(banLabels[ban]) }))}
        value={value.bans}
        onChange={(chosen) => onChange({ ...value, bans: chosen })}
      />
    </div>
  );
}
