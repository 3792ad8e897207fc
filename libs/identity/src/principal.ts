/** The roles that a person's account can hold. */
export const personRoles = ['driver', 'dispatcher', 'depot', 'investigator', 'admin'] as const;
export type PersonRole = (typeof personRoles)[number];

/** `detector` belongs to API keys alone, and is the only role that a key has. */
export const roles = [...personRoles, 'detector'] as const;
export type Role = (typeof roles)[number];

/** Who is calling: a person's account or an API key. */
export interface Principal {
  id: string;
  name: string;
  roles: Role[];
}
