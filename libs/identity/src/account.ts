import { z } from 'zod';

/** The roles that a person's account can hold. */
export const personRoles = ['driver', 'dispatcher', 'depot', 'investigator', 'admin'] as const;
export type PersonRole = (typeof personRoles)[number];

export const maxNameLength = 200;

export const accountSchema = z
  .object({
    id: z.uuid(),
    revision: z.int(),
    username: z.string(),
    name: z.string(),
    roles: z.array(z.enum(personRoles)),
    disabled: z.boolean(),
    signIn: z.enum(['password', 'oidc']),
    createdAt: z.iso.datetime(),
  })
  .meta({ id: 'Account' });
export type Account = z.infer<typeof accountSchema>;

export const accountChangeSchema = z
  .object({
    revision: z.int(),
    at: z.iso.datetime(),
    by: z
      .object({ id: z.uuid(), name: z.string() })
      .nullable()
      .describe('Null for the command line, the first start and the identity provider.'),
    action: z.enum(['created', 'changed', 'password-changed', 'password-reset', 'changed-by-provider']),
    changed: accountSchema
      .pick({ username: true, name: true, roles: true, disabled: true })
      .partial()
      .describe('The new values. Never a password.'),
  })
  .meta({ id: 'AccountChange' });
export type AccountChange = z.infer<typeof accountChangeSchema>;

export interface AccountRow {
  id: string;
  revision: number;
  username: string;
  name: string;
  roles: PersonRole[];
  disabled: boolean;
  password_hash: string | null;
  created_at: Date;
}

export const accountOf = (row: AccountRow): Account => ({
  id: row.id,
  revision: row.revision,
  username: row.username,
  name: row.name,
  roles: row.roles,
  disabled: row.disabled,
  signIn: row.password_hash === null ? 'oidc' : 'password',
  createdAt: row.created_at.toISOString(),
});

/** Each role once and in one order, so that two sets of roles compare as lists. */
export const inOrder = (held: readonly PersonRole[]): PersonRole[] =>
  personRoles.filter((role) => held.includes(role));
