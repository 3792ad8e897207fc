import { type Equipment, equipmentLabels } from '../vocabulary/equipment.js';
import { certain, choice, type Fact } from '../vocabulary/fact.js';
import type { Situation } from '../vocabulary/rule.js';
import type { Wording } from '../wording.js';

export function system<Option extends Equipment>(...options: Option[]): Fact<Option> {
  const labels = Object.fromEntries(options.map((option) => [option, equipmentLabels[option]]));
  return certain(choice({ hu: 'Berendezés', en: 'Equipment' }, labels as Record<Option, Wording>));
}

export type OfSystem = (facts: { system: Equipment }) => boolean;

/** E.1 IV/A covers both. */
export const evmOrMirel: OfSystem = (facts) => facts.system === 'evm' || facts.system === 'mirel';

export function only(one: Equipment): OfSystem {
  return (facts) => facts.system === one;
}

/** The protection that reads the speedometer. Where the register is silent, the vehicle may have either. */
export function fedBySpeedometer({ vehicle }: Situation): ('evm' | 'mirel')[] {
  return (['evm', 'mirel'] as const).filter((system) => vehicle?.equipment?.includes(system) ?? true);
}
