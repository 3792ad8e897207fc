import { assess, type Entry as RulebookEntry, vehicleFactsOf } from '#rulebook/assess';
import type { Assessment, Facts } from '#rulebook/vocabulary/assessment';
import type { CompanyRule } from '#rulebook/vocabulary/company-rules';
import type { OperatorSettings } from '#rulebook/vocabulary/operator-settings';
import type { Logbook } from '../logbook.js';
import { vehicles } from '../vehicle/vehicle.js';

/** `used` are the settings that an earlier assessment stored. They prevail over today's. */
export type Assess = (
  entry: RulebookEntry,
  byDriver: boolean,
  now: string,
  used?: Assessment['settings'],
) => Assessed;
export interface Assessed {
  facts: Facts;
  assessment: Assessment;
}

/** Puts the rulebook together with the operator's settings and a vehicle's register entry. */
export class Assessor {
  constructor(
    private readonly logbook: Logbook,
    readonly settings: OperatorSettings,
  ) {}

  /** Reads the vehicle's own stream, so that recording needs no read model. */
  async on(number: string | null): Promise<Assess> {
    const vehicle = vehicleFactsOf(number === null ? null : await this.logbook.load(vehicles, number));
    return (entry, byDriver, recordedAt, used = {}) =>
      assess(entry, { recordedAt, byDriver, vehicle, settings: withSettingsUsed(this.settings, used) });
  }
}

function withSettingsUsed(today: OperatorSettings, used: Assessment['settings']): OperatorSettings {
  return Object.entries(used).reduce((settings, [key, value]) => {
    const [group, name] = key.split('.') as [Exclude<keyof OperatorSettings, 'operatorName'>, string];
    if (group === 'companyRules')
      return { ...settings, companyRules: [value as CompanyRule, ...settings.companyRules] };
    return { ...settings, [group]: { ...settings[group], [name]: value } };
  }, today);
}
