import { vehicleFactsOf } from './assess.js';
import { ruleFor } from './chapters.js';
import texts from './texts.json' with { type: 'json' };
import type { AppliedRule, Facts, Kind } from './vocabulary/assessment.js';
import type { Equipment } from './vocabulary/equipment.js';
import { loosens, mergeLimits } from './vocabulary/limits.js';
import { defaultSettings } from './vocabulary/operator-settings.js';
import { applied, type Outcome, type Situation } from './vocabulary/rule.js';
import { joined } from './wording.js';

/** What the rules read of a register entry. */
export interface Design {
  maxSpeedKmh: number | null;
  equipment: Equipment[] | null;
}

/** One that the register held until then. */
export type PastDesign = Design & { until: string };

interface Assessed {
  kind: Kind;
  facts: Facts;
  rules: AppliedRule[];
}

/** Those that could apply to these facts on some vehicle. */
const followers = ({ kind, facts }: Omit<Assessed, 'rules'>): Outcome[] =>
  ruleFor(kind, facts.type)?.outcomes.filter(
    (outcome) =>
      outcome.followsRegister && outcome.when?.(facts, { ...anySituation, vehicle: null }) !== false,
  ) ?? [];

export const followsRegister = (entry: Omit<Assessed, 'rules'>): boolean => followers(entry).length > 0;

/** What these designs add to an entry's stored rules. They only ever tighten. */
export function tightenedByRegister({ kind, facts, rules }: Assessed, designs: Design[]): AppliedRule[] {
  const slowestFirst = designs
    .flatMap((design) => vehicleFactsOf(design) ?? [])
    .sort((one, other) => one.maxSpeedKmh - other.maxSpeedKmh);
  const added: AppliedRule[] = [];
  for (const outcome of followers({ kind, facts })) {
    for (const vehicle of slowestFirst) {
      const situation = { ...anySituation, vehicle };
      if (outcome.when?.(facts, situation) === false) continue;
      const { limits = {} } = { ...outcome, ...outcome.workedOut?.(facts, situation) };
      if (!loosens(limits, mergeLimits(...[...rules, ...added].map((rule) => rule.limits ?? {})))) continue;
      const text = joined([outcome.text, texts.registerChangedSince], ' ');
      added.push(applied({ ...outcome, id: `status/register/${outcome.id}`, text, limits }));
    }
  }
  return added;
}

const anySituation: Omit<Situation, 'vehicle'> = {
  setting: 'open-line',
  byDriver: true,
  namesVehicle: true,
  driverSetLimits: false,
  settings: defaultSettings,
};
