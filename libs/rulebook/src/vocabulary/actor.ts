/** `detector` belongs to API keys alone, and is the only role that a key has. */
export type Role = 'driver' | 'dispatcher' | 'depot' | 'investigator' | 'detector' | 'admin';

export interface Actor {
  /** The id of an account or an API key. */
  id: string;
  name: string;
  roles: readonly Role[];
}

export const hasRole = (actor: Actor, ...anyOf: Role[]): boolean =>
  anyOf.some((role) => actor.roles.includes(role));

/** Whoever can run a command has the database itself, and needs no account. */
export const commandLine: Actor = { id: 'command-line', name: 'command-line', roles: ['depot'] };
