export type Role = 'driver' | 'dispatcher' | 'depot' | 'investigator' | 'detector' | 'admin';

export interface Actor {
  /** The id of an account or an API key. */
  id: string;
  name: string;
  roles: readonly Role[];
}

/** Who gives a command, and when. */
export interface Asking {
  actor: Actor;
  now: string;
  idempotencyKey?: string;
}

export const hasRole = (actor: Actor, ...anyOf: Role[]): boolean =>
  anyOf.some((role) => actor.roles.includes(role));
