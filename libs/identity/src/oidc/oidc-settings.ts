import { z } from 'zod';
import { personRoles } from '../account.js';

const loopback = ['localhost', '127.0.0.1', '[::1]'];

const secureUrl = z.url({ protocol: /^https?$/, abort: true }).refine((text) => {
  const { protocol, hostname } = new URL(text);
  return protocol === 'https:' || loopback.includes(hostname);
}, 'must be an https address (http only on this machine)');

const name = z.string().trim().min(1);

/** The `oidc` key of the settings file. */
export const oidcSettingsSchema = z
  .strictObject({
    issuer: secureUrl,
    clientId: name,
    clientSecret: name.optional(),
    /** The name of the environment variable that holds the secret. */
    clientSecretEnv: name.optional(),
    clientAuthentication: z
      .enum(['client_secret_basic', 'client_secret_post'])
      .default('client_secret_basic'),
    /** How the provider is told to ask again, rather than sign in whoever used the browser last. */
    prompt: z.enum(['login', 'select_account']).optional(),
    /** What the sign-in button says. */
    label: name.optional(),
    scopes: z.array(name).default(['profile']),
    groupsClaim: name.default('groups'),
    /** For each role, the groups that give it. */
    roles: z.partialRecord(z.enum(personRoles), z.array(name)),
  })
  .refine(({ clientSecret, clientSecretEnv }) => !(clientSecret && clientSecretEnv), {
    path: ['clientSecretEnv'],
    error: 'give either clientSecret or clientSecretEnv, not both',
  })
  .refine(({ roles }) => Object.values(roles).flat().length > 0, {
    path: ['roles'],
    error: 'give at least one role a group, or nobody can sign in',
  });
export type OidcSettings = z.infer<typeof oidcSettingsSchema>;
