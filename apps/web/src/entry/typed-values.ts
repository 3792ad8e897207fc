import type { Limits } from '#rulebook/vocabulary/limits';

// A form holds text, as typed. These turn it into what the API takes, and back.

/** What is no number stays text, so that the refusal names the field. */
export function numberOf(typed: string): number | string {
  return /^\s*-?\d+([.,]\d*)?\s*$/.test(typed) ? Number(typed.replace(',', '.')) : typed;
}

export const unlessBlank = (typed: string): string | undefined => (typed.trim() === '' ? undefined : typed);

/** Undefined if no member is left. */
export function withoutGaps<Members extends object>(members: Members): Members | undefined {
  const given = Object.entries(members).filter(([, value]) => value !== undefined);
  return given.length > 0 ? (Object.fromEntries(given) as Members) : undefined;
}

export interface TypedLimits {
  unfit: boolean;
  maxSpeedKmh: string;
  maxSpeedOverPointsKmh: string;
  trainTo: Limits['trainTo'];
  aloneTo: Limits['aloneTo'];
  bans: Limits['bans'];
  /** What the form does not ask for, and must not lose. */
  others: Pick<Partial<Limits>, 'speedSetElsewhere'> & { fitness?: 'restricted' };
}

export function typedLimitsOf(limits: Partial<Limits> = {}): TypedLimits {
  return {
    unfit: limits.fitness === 'unfit',
    maxSpeedKmh: String(limits.maxSpeedKmh ?? ''),
    maxSpeedOverPointsKmh: String(limits.maxSpeedOverPointsKmh ?? ''),
    trainTo: limits.trainTo ?? 'anywhere',
    aloneTo: limits.aloneTo ?? 'anywhere',
    bans: limits.bans ?? [],
    others: {
      speedSetElsewhere: limits.speedSetElsewhere || undefined,
      fitness: limits.fitness === 'restricted' ? 'restricted' : undefined,
    },
  };
}

export type SetLimits = Omit<Partial<Limits>, 'fitness'> & { fitness?: 'restricted' | 'unfit' };

/** Undefined if they limit nothing. Unchecked: a mistyped speed is refused when it is sent. */
export function limitsOf(typed: TypedLimits): SetLimits | undefined {
  const speed = (text: string): number | undefined =>
    (unlessBlank(text) && numberOf(text)) as number | undefined;
  return withoutGaps({
    ...typed.others,
    ...(typed.unfit && { fitness: 'unfit' as const }),
    maxSpeedKmh: speed(typed.maxSpeedKmh),
    maxSpeedOverPointsKmh: speed(typed.maxSpeedOverPointsKmh),
    trainTo: typed.trainTo === 'anywhere' ? undefined : typed.trainTo,
    aloneTo: typed.aloneTo === 'anywhere' ? undefined : typed.aloneTo,
    bans: typed.bans.length > 0 ? typed.bans : undefined,
  });
}
