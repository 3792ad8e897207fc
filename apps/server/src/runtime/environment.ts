import path from 'node:path';
import { z } from 'zod';
import { OperatorError } from '#database/errors';

const logLevels = ['debug', 'info', 'warn', 'error', 'silent'] as const;

const wholeNumber = (max: number): z.ZodType<number, string> =>
  z
    .string()
    .refine((typed) => /^\d+$/.test(typed) && Number(typed) <= max, `must be a whole number from 0 to ${max}`)
    .transform(Number);

const proxySchema = z.union([
  z.ipv4(),
  z.ipv6(),
  z.cidrv4(),
  z.cidrv6(),
  z.enum(['loopback', 'uniquelocal']),
]);

const variablesSchema = z.object({
  PORT: wholeNumber(65_535).default(3000),
  HOST: z.string().default('127.0.0.1'),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, 'must look like postgres://user:password@host:5432/database')
    .optional(),
  EVENTSTORE_URL: z
    .string()
    .regex(/^esdb(\+discover)?:\/\//, 'must look like esdb://user:password@host:2113')
    .optional(),
  FOOTPLATE_DATA_DIR: z.string().default('data'),
  FOOTPLATE_POSTGRES_BIN: z.string().optional(),
  FOOTPLATE_KEYS_DIR: z.string().optional(),
  FOOTPLATE_SETTINGS: z.string().optional(),
  FOOTPLATE_RATE_LIMIT: wholeNumber(10_000_000).default(6000),
  FOOTPLATE_ADMIN_PASSWORD: z.string().optional(),
  FOOTPLATE_TRUST_PROXY: z
    .string()
    .refine(
      (list) => list.split(',').every((proxy) => proxySchema.safeParse(proxy.trim()).success),
      'must list addresses or ranges, such as 127.0.0.1,10.0.0.0/8',
    )
    .optional(),
  FOOTPLATE_PUBLIC_URL: z.url({ protocol: /^https?$/, error: 'must look like https://host' }).optional(),
  FOOTPLATE_LOG_LEVEL: z.enum(logLevels, `must be one of ${logLevels.join(', ')}`).default('info'),
});

export interface Environment {
  port: number;
  host: string;
  databaseUrl: string | undefined;
  eventStoreUrl: string | undefined;
  /** An absolute path. */
  dataDir: string;
  /** The folder of the programs that run the embedded database, or `npm`. */
  postgresBin: string | undefined;
  /** An absolute path. Private keys are files in it, outside every database, and backups carry them. */
  keysDir: string;
  settingsFile: string | undefined;
  /** Requests a minute for one account; 0 is off. */
  rateLimit: number;
  adminPassword: string | undefined;
  /** Addresses or ranges, separated by commas, whose X-Forwarded-… headers are believed. */
  trustProxy: string | undefined;
  /** Where users reach the server, without a closing slash. */
  publicUrl: string | undefined;
  logLevel: (typeof logLevels)[number];
  /** The data is made up. */
  demo: boolean;
}

/** An empty variable counts as unset. No message repeats a value, which may hold a password. */
export function readEnvironment(variables: NodeJS.ProcessEnv = process.env): Environment {
  const parsed = variablesSchema.safeParse(
    Object.fromEntries(Object.entries(variables).filter(([, value]) => value !== '')),
  );
  if (!parsed.success) {
    const faults = parsed.error.issues.map((issue) => `${String(issue.path[0])} ${issue.message}`);
    throw new OperatorError(`${faults.join('; ')}.`);
  }
  const set = parsed.data;
  if (set.EVENTSTORE_URL && !set.DATABASE_URL) {
    throw new OperatorError(
      'EVENTSTORE_URL needs DATABASE_URL too: accounts and read models live in PostgreSQL.',
    );
  }
  return {
    port: set.PORT,
    host: set.HOST,
    databaseUrl: set.DATABASE_URL,
    eventStoreUrl: set.EVENTSTORE_URL,
    dataDir: path.resolve(set.FOOTPLATE_DATA_DIR),
    postgresBin: set.FOOTPLATE_POSTGRES_BIN,
    keysDir: path.resolve(set.FOOTPLATE_KEYS_DIR ?? path.join(set.FOOTPLATE_DATA_DIR, 'keys')),
    settingsFile: set.FOOTPLATE_SETTINGS,
    rateLimit: set.FOOTPLATE_RATE_LIMIT,
    adminPassword: set.FOOTPLATE_ADMIN_PASSWORD,
    trustProxy: set.FOOTPLATE_TRUST_PROXY,
    publicUrl: set.FOOTPLATE_PUBLIC_URL?.replace(/\/+$/, ''),
    logLevel: set.FOOTPLATE_LOG_LEVEL,
    demo: false,
  };
}

/** The demo has its own database and keys, whatever is set, so made-up entries never reach a real log. */
export function demoEnvironment(real: Environment): Environment {
  const dataDir = path.join(real.dataDir, 'demo');
  const keysDir = path.join(dataDir, 'keys');
  return { ...real, dataDir, keysDir, databaseUrl: undefined, eventStoreUrl: undefined, demo: true };
}
