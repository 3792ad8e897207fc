import { z } from 'zod';

/** Loosest first. */
export const fitnesses = ['fit', 'unknown', 'restricted', 'unfit'] as const;
/** Loosest first. */
export const reaches = ['anywhere', 'destination', 'depot', 'next-station', 'nowhere'] as const;
export const bans = [
  'leave-depot',
  'passenger-trains',
  'propelling',
  'shunting',
  'etcs-level-1-2',
  'entry',
  'passengers-in-section',
] as const;

export type Fitness = (typeof fitnesses)[number];
export type Reach = (typeof reaches)[number];
export type Ban = (typeof bans)[number];

const speed = z.int().min(1).max(400).nullable();

/** What a vehicle may still do. */
export const limitsSchema = z
  .strictObject({
    fitness: z.enum(fitnesses),
    maxSpeedKmh: speed,
    maxSpeedOverPointsKmh: speed,
    trainTo: z.enum(reaches),
    aloneTo: z.enum(reaches),
    bans: z.array(z.enum(bans)).max(20),
    speedSetElsewhere: z.boolean(),
  })
  .meta({ id: 'Limits' });
export type Limits = z.infer<typeof limitsSchema>;

/** What one train may still do on one run. */
export const trainLimitsSchema = z
  .strictObject({
    maxSpeedKmh: speed,
    trainTo: z.enum(reaches),
    speedSetElsewhere: z.boolean().optional().describe('The speed is per F.2. Left out unless true.'),
  })
  .meta({ id: 'TrainLimits' });
export type TrainLimits = z.infer<typeof trainLimitsSchema>;

/** An old app in a cab may hear a value from a newer server. What it does not know is the strictest. */
function strictest<T>(looseFirst: readonly T[], values: (T | undefined)[]): T {
  const rankOf = (value: T): number =>
    looseFirst.includes(value) ? looseFirst.indexOf(value) : looseFirst.length - 1;
  return looseFirst[
    values.reduce((worst, value) => (value == null ? worst : Math.max(worst, rankOf(value))), 0)
  ] as T;
}

function slowest(speeds: (number | null | undefined)[]): number | null {
  const set = speeds.filter((value) => value != null);
  return set.length > 0 ? Math.min(...set) : null;
}

function restricts(limits: Partial<Limits>): boolean {
  const {
    maxSpeedKmh,
    maxSpeedOverPointsKmh,
    trainTo = 'anywhere',
    aloneTo = 'anywhere',
    bans = [],
  } = limits;
  return (
    (maxSpeedKmh ?? maxSpeedOverPointsKmh) != null ||
    trainTo !== 'anywhere' ||
    aloneTo !== 'anywhere' ||
    bans.length > 0 ||
    limits.speedSetElsewhere === true
  );
}

/** Field by field the strictest wins, and bans add up. With no argument: a vehicle without limits. */
export function mergeLimits(...given: Partial<Limits>[]): Limits {
  const banned = given.flatMap((part) => part.bans ?? []);
  // A ban that this version does not know could forbid any move.
  const unknownBans = [...new Set(banned.filter((ban) => !bans.includes(ban)))].sort();
  const parts: Partial<Limits>[] =
    unknownBans.length > 0 ? [...given, { trainTo: 'nowhere', aloneTo: 'nowhere' }] : given;
  const maxSpeedKmh = slowest(parts.map((part) => part.maxSpeedKmh));
  const overPoints = slowest(parts.map((part) => part.maxSpeedOverPointsKmh));
  const merged = {
    maxSpeedKmh,
    maxSpeedOverPointsKmh: overPoints === null ? null : slowest([overPoints, maxSpeedKmh]),
    trainTo: strictest(
      reaches,
      parts.map((part) => part.trainTo),
    ),
    aloneTo: strictest(
      reaches,
      parts.map((part) => part.aloneTo),
    ),
    bans: [...bans.filter((ban) => banned.includes(ban)), ...unknownBans],
    speedSetElsewhere: parts.some((part) => part.speedSetElsewhere),
  };
  const fitness = strictest<Fitness>(fitnesses, [
    restricts(merged) ? 'restricted' : 'fit',
    ...parts.map((part) => part.fitness),
  ]);
  return { fitness, ...merged };
}

export function mergeTrainLimits(...parts: Partial<TrainLimits>[]): TrainLimits {
  const { maxSpeedKmh, trainTo, speedSetElsewhere } = mergeLimits(...parts);
  return speedSetElsewhere ? { maxSpeedKmh, trainTo, speedSetElsewhere } : { maxSpeedKmh, trainTo };
}

export function limitsAnything(limits: Partial<Limits>): boolean {
  return restricts(limits) || (limits.fitness ?? 'fit') !== 'fit';
}

/** The bans that say nothing more of a vehicle that must not move at all. */
export const bansOnMoving: Ban[] = ['passenger-trains', 'propelling', 'shunting', 'etcs-level-1-2'];

/** Whether `after` allows anything that `before` forbids. Stopping a slowed vehicle loosens nothing. */
export function loosens(before: Partial<Limits>, after: Partial<Limits>): boolean {
  const stopped = after.trainTo === 'nowhere' && after.aloneTo === 'nowhere';
  const atStake = stopped
    ? { fitness: before.fitness, bans: before.bans?.filter((ban) => !bansOnMoving.includes(ban)) }
    : before;
  // The top speed holds over points too.
  const kept = mergeLimits(after, { maxSpeedOverPointsKmh: after.maxSpeedKmh });
  return JSON.stringify(mergeLimits(atStake, kept)) !== JSON.stringify(kept);
}

/** The same of a train's limits. */
export function loosensTrain(before: Partial<TrainLimits>, after: Partial<TrainLimits>): boolean {
  return after.trainTo !== 'nowhere' && loosens(mergeTrainLimits(before), mergeTrainLimits(after));
}
