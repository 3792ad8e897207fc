import { z } from 'zod';
import { languages } from '#rulebook/wording';

export const notificationTypes = [
  'vehicle.fitness_changed',
  'fire.recorded',
  'hot_box_alarm.recorded',
  'obligation.overdue',
  'log.loss_noticed',
  'log.loss_accepted',
] as const;
export type NotificationType = (typeof notificationTypes)[number];

export const webhookSecretForm = 'must be whsec_ followed by 24 to 64 random bytes in base64';

/** The signing key in a secret of the Standard Webhooks form, or null. */
export function webhookKey(secret: string): Buffer | null {
  const key = Buffer.from(/^whsec_([A-Za-z0-9+/]+={0,2})$/.exec(secret)?.[1] ?? '', 'base64');
  return key.length >= 24 && key.length <= 64 ? key : null;
}

const word = z.string().min(1);

const target = {
  /** What is waiting for a target is kept under its name, so its address can be put right meanwhile. */
  name: z
    .string()
    .regex(/^[a-z\d][a-z\d-]{0,63}$/, 'must be at most 64 lower-case letters, digits and dashes'),
};

const typesOr = (usual: NotificationType[]): z.ZodType<NotificationType[], NotificationType[] | undefined> =>
  z.array(z.enum(notificationTypes)).min(1).default(usual);

const webhookSchema = z
  .strictObject({
    ...target,
    // A program that was written for the first four types gets others only if it asks.
    types: typesOr(notificationTypes.slice(0, 4)),
    url: z.url({ protocol: /^https?$/, abort: true }).refine((url) => {
      const { username, password } = new URL(url);
      return !username && !password;
    }, 'must not hold a user or password; the signature tells the receiver who is calling'),
    secret: z.string().refine(webhookKey, webhookSecretForm).optional(),
    secretEnv: word.optional(),
  })
  .refine(({ secret, secretEnv }) => (secret === undefined) !== (secretEnv === undefined), {
    path: ['secret'],
    error: 'give either secret or secretEnv',
  });
export type WebhookSettings = z.output<typeof webhookSchema>;

const smtpSchema = z
  .strictObject({
    host: word,
    port: z.int().min(1).max(65_535).optional(),
    security: z.enum(['starttls', 'tls', 'none']).default('starttls'),
    username: word.optional(),
    password: word.optional(),
    passwordEnv: word.optional(),
    from: z.email(),
  })
  .refine(
    ({ username, password, passwordEnv }) => [password, passwordEnv].filter(Boolean).length === +!!username,
    {
      path: ['password'],
      error: 'give a username with either password or passwordEnv, or none of the three',
    },
  )
  .refine(({ username, security, host }) => !username || security !== 'none' || isLoopback(host), {
    path: ['security'],
    error: 'a password leaves this machine only under starttls or tls',
  });
export type SmtpSettings = z.output<typeof smtpSchema>;

const isLoopback = (host: string): boolean => ['localhost', '127.0.0.1', '::1'].includes(host);

const emailSchema = z.strictObject({
  ...target,
  types: typesOr([...notificationTypes]),
  to: z.union([z.email().transform((address) => [address]), z.array(z.email()).min(1)]),
  language: z.enum(languages).default('hu'),
});

export type EmailSettings = z.output<typeof emailSchema>;

/** The `notifications` key of the settings file. */
export const notificationSettingsSchema = z
  .strictObject({
    webhooks: z.array(webhookSchema).default([]),
    smtp: smtpSchema.optional(),
    emails: z.array(emailSchema).default([]),
  })
  .superRefine((settings, ctx) => {
    if (settings.emails.length > 0 && !settings.smtp) {
      ctx.addIssue({ code: 'custom', path: ['smtp'], message: 'emails need a mail server' });
    }
    const seen = new Set<string>();
    for (const list of ['webhooks', 'emails'] as const) {
      for (const [index, { name }] of settings[list].entries()) {
        const message = 'another target has this name';
        if (seen.has(name)) ctx.addIssue({ code: 'custom', path: [list, index, 'name'], message });
        seen.add(name);
      }
    }
  });
