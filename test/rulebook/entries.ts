import { assess } from '#rulebook/assess';
import { operatorSettingsSchema } from '#rulebook/vocabulary/operator-settings';
import { InvalidInput } from '#rulebook/wording';

export const occurredAt = '2026-03-14T05:42:00.000Z';
export const recordedAt = '2026-03-14T06:00:00.000Z';

export const noLimits = {
  fitness: 'fit',
  maxSpeedKmh: null,
  maxSpeedOverPointsKmh: null,
  trainTo: 'anywhere',
  aloneTo: 'anywhere',
  bans: [],
  speedSetElsewhere: false,
};
export const stopped = { trainTo: 'nowhere', aloneTo: 'nowhere' };
export const unfit = { fitness: 'unfit', ...stopped };
export const staysIn = { bans: ['leave-depot'] };

/** Assesses a driver's entry on the open line, on a 160 km/h locomotive, unless `given` says otherwise. */
export function assessed(kind, facts, given: Record<string, unknown> = {}) {
  const {
    setting = 'open-line',
    byDriver = true,
    register = { maxSpeedKmh: 160 },
    settings = {},
    ...entry
  } = given;
  const answer = assess(
    {
      kind,
      facts,
      occurredAt,
      vehicle: '915504310011',
      train: '8612',
      location: setting ? { setting } : undefined,
      ...entry,
    },
    { recordedAt, byDriver, vehicle: register, settings: operatorSettingsSchema.parse(settings) },
  );
  const { assessment } = answer;
  return {
    ...assessment,
    facts: answer.facts,
    codes: assessment.obligations.map(({ code }) => code).sort(),
    owed: (code) => assessment.obligations.find((duty) => duty.code === code),
    says: assessment.rules.map(({ text }) => text.en).join(' '),
  };
}

/**
 * Checks a whole row: any limit or obligation that `expected` does not name must be absent.
 * `own` says whether our own reading adds to the limits.
 */
export function expectRow(answer, { clause, limits = {}, train = {}, owes = '', own = false }) {
  const fitness = Object.keys(limits).length > 0 ? 'restricted' : 'fit';
  expect({
    limits: answer.limits,
    train: answer.trainLimits,
    owes: answer.codes,
    own: answer.rules.some((rule) => rule.ownReading && rule.limits),
    clauses: answer.rules.map((rule) => rule.clause),
  }).toEqual({
    limits: { ...noLimits, fitness, ...limits },
    train: { maxSpeedKmh: null, trainTo: 'anywhere', ...train },
    owes: owes.split(' ').filter(Boolean).sort(),
    own,
    clauses: expect.arrayContaining([expect.stringContaining(clause)]),
  });
}

/** The fields that `attempt` is refused for; none if it is not. */
export function refusedFields(attempt: () => unknown): string[] {
  try {
    attempt();
    return [];
  } catch (error) {
    if (error instanceof InvalidInput) return error.errors.map(({ field }) => field);
    throw error;
  }
}

export const reported = 'written-report notify-traffic-control';
/** E.1 I 1.6.1: what every fault of the vehicle brings. */
export const fault = 'written-report repair notify-fleet-control';
/** E.1 I 6.1: and one that limits its running. */
export const hindrance = `${fault} notify-traffic-control`;
export const rescue = `${hindrance} request-technical-rescue`;
