import { z } from 'zod';
import { formatTime } from './input/time.js';
import { sameTrain } from './input/train-number.js';
import { wordingSchema } from './input/wording-schema.js';
import { statusRules } from './status-rules.js';
import type { ClearanceCause } from './trains/clearance-schema.js';
import { allowsLaterTrain } from './trains/rules.js';
import { type Binding, inspectionEndsBefore, type RegisterEntry } from './vehicle-status.js';
import type { Limits } from './vocabulary/limits.js';

export const warningSchema = z
  .object({
    code: z.string(),
    text: wordingSchema,
    clause: z.string().optional(),
    occurrenceId: z.string().optional(),
  })
  .meta({ id: 'Warning' });
export type Warning = z.infer<typeof warningSchema>;

export interface TakeoverFacts {
  register: RegisterEntry | null;
  bindings: Binding[];
  limits: Limits;
  train?: string;
  expectedArrival?: string;
  now: string;
  /** The causes of the train's clearance that are this vehicle's own limits. */
  causes: ClearanceCause[];
}

/** What a driver must be told on taking a vehicle over, beside its limits (E.1 I 3.2.1). */
export function takeoverWarnings(takeover: TakeoverFacts): Warning[] {
  return [
    ...ofState(takeover),
    ...ofInspection(takeover),
    ...takeover.bindings.flatMap((binding) => ofDestination(binding, takeover)),
  ];
}

function ofState({ register, bindings, limits, train }: TakeoverFacts): Warning[] {
  const warnings: Warning[] = [];
  const { unregistered, retired, unassessedImport } = statusRules;
  if (register === null)
    warnings.push({ code: 'unregistered', text: unregistered.text, clause: unregistered.clause });
  if (register?.retired) warnings.push({ code: 'retired', text: retired.text });
  // `restricted` outranks `unknown`, so the limits alone need not show this.
  const unassessed = bindings.find(({ rules }) => rules.some(({ id }) => id === unassessedImport.id));
  if (unassessed) {
    const { text, clause } = unassessedImport;
    warnings.push({ code: 'unassessed-defect', text, clause, occurrenceId: unassessed.id });
  }
  if (limits.fitness === 'unfit') {
    const text = {
      hu: 'A jármű szolgálatképtelen. Legfeljebb a korlátozásai szerinti menetet végezheti.',
      en: 'The vehicle is unfit. At most it may make the move that its limits allow.',
    };
    warnings.push({ code: 'unfit', text });
  } else if (train !== undefined && limits.trainTo === 'nowhere') {
    const text = { hu: 'A jármű vonatot nem továbbíthat.', en: 'The vehicle may not work any train.' };
    warnings.push({ code: 'no-train', text });
  }
  return warnings;
}

function ofInspection({ register, expectedArrival, now }: TakeoverFacts): Warning[] {
  const clause = 'E.1 I 3.2.1';
  if (inspectionEndsBefore(register, now)) {
    return [{ code: 'inspection-lapsed', text: statusRules.inspectionLapsed.text, clause }];
  }
  const until = register?.inspectionValidUntil;
  if (!until || !inspectionEndsBefore(register, expectedArrival ?? now)) return [];
  const text = {
    hu: `A jármű vizsgálata a vonat várható érkezése előtt lejár (${formatTime(until, 'hu')}). Kérje a vizsgálatát vagy a telephelyre irányítását.`,
    en: `The vehicle’s inspection lapses before the train is due to arrive (${formatTime(until, 'en')}). Ask for an inspection or a run to the depot.`,
  };
  return [{ code: 'inspection-lapses-en-route', text, clause }];
}

/** `destination` is that of the train on which the fault arose, and of that run of it. */
function ofDestination(binding: Binding, { train, causes }: TakeoverFacts): Warning[] {
  const spent = causes.filter(
    ({ occurrenceId, spent, rule }) =>
      occurrenceId === binding.id && spent && rule.limits?.trainTo === 'destination',
  );
  const rule = (spent.find((one) => !allowsLaterTrain(one.rule)) ?? spent[0])?.rule;
  if (!rule || train === undefined) return [];
  const same = binding.train !== undefined && sameTrain(binding.train, train);
  const source = { clause: rule.clause, occurrenceId: binding.id };
  if (allowsLaterTrain(rule)) {
    const text = {
      hu: 'Hibás sebességmérővel a jármű újabb vonatot csak a legközelebbi telephelyig továbbíthat.',
      en: 'With its speedometer failed, the vehicle may work a later train only as far as the nearest depot.',
    };
    return [{ code: 'later-train-to-depot', text, ...source }];
  }
  if (same) {
    const text = {
      hu: `A korlátozás a vonat korábbi menetén keletkezett (${formatTime(binding.occurredAt, 'hu')}), és csak annak célállomásáig engedte a járművet.`,
      en: `The limit arose on an earlier run of this train (${formatTime(binding.occurredAt, 'en')}), and allowed the vehicle only to finish that run.`,
    };
    return [{ code: 'earlier-run', text, ...source }];
  }
  const which = binding.train === undefined ? '' : ` (${binding.train})`;
  const text = {
    hu: `A jármű csak azt a vonatot viheti a célállomásig, amelyen a hiba keletkezett${which}. Ezt a vonatot (${train}) nem továbbíthatja.`,
    en: `The vehicle may only finish the train on which the fault arose${which}. It may not work train ${train}.`,
  };
  return [{ code: 'other-train', text, ...source }];
}
