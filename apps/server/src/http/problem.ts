import { z } from 'zod';
import { StoreUnavailable, UnknownPosition } from '#event-store/event-store';
import { InvalidInput, wordingSchema, type FieldError, type Wording } from '#rulebook/wording';

export const problemSchema = z
  .looseObject({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    code: z.string().describe('A stable name for the cause, such as `revision-conflict`.'),
    detail: wordingSchema,
    errors: z
      .array(z.looseObject({ field: z.string(), message: wordingSchema }))
      .optional()
      .describe('An import’s also have `row` and `column`.'),
  })
  .meta({ id: 'Problem', description: 'RFC 9457.' });

/** Any error of this shape is answered as it says. */
export interface Problem {
  status: number;
  code: string;
  detail: Wording;
  errors?: FieldError[] | object[];
  retryAfterSeconds?: number;
  /** Further members of the answer. */
  members?: Record<string, unknown>;
}

export class HttpProblem extends Error implements Problem {
  readonly errors?: FieldError[];

  constructor(
    readonly status: number,
    readonly code: string,
    readonly detail: Wording,
    field?: string,
  ) {
    super(detail.en);
    if (field !== undefined) this.errors = [{ field, message: detail }];
  }
}

export const unavailable: Problem = {
  status: 503,
  code: 'database-unavailable',
  detail: {
    hu: 'Az adatbázis most nem érhető el. Küldje el újra ugyanezt a kérést; ugyanazzal az azonosítóval nem rögzül kétszer.',
    en: 'The database is unavailable. Send the same request again; with the same id or key it is not recorded twice.',
  },
  retryAfterSeconds: 2,
};

/** A client that kept its place from before a restore into another store. */
const unknownPosition = new HttpProblem(
  422,
  'invalid-input',
  {
    hu: 'Ilyen hely nincs ebben a naplóban. Kezdje az olvasást elölről.',
    en: 'This log has no such position. Begin reading from the start.',
  },
  'after',
);

const notFound = { hu: 'Ilyen útvonal nincs.', en: 'There is no such route.' };

/** What Fastify refuses before a route is reached, by its code or status: Nest's exceptions keep only that. */
const frameworkRefusals: Record<string, [field: string, cause: Wording]> = {
  FST_ERR_BAD_URL: [
    'path',
    { hu: 'A cím %-kódolása nem érvényes UTF-8.', en: 'The address is not valid %-encoded UTF-8.' },
  ],
  414: ['path', { hu: 'A cím egyik része túl hosszú.', en: 'A part of the address is too long.' }],
  415: ['Content-Type', { hu: 'Ez nem médiatípus.', en: 'This is not a media type.' }],
};

/** The answer that an error calls for; null if it is a fault of ours. */
export function problemOf(error: unknown): Problem | null {
  if (typeof error !== 'object' || error === null) return null;
  if (error instanceof InvalidInput) {
    const each = (language: keyof Wording): string =>
      error.errors
        .slice(0, 3)
        .map(({ field, message }) => `${field}: ${message[language]}`)
        .join(' ');
    return {
      status: 422,
      code: 'invalid-input',
      detail: { hu: each('hu'), en: each('en') },
      errors: error.errors,
    };
  }
  const { status, statusCode, code, detail, message } = error as Partial<
    Problem & Error & { statusCode: number }
  >;
  if (typeof status === 'number' && typeof detail === 'object') return error as Problem;
  if (isDatabaseAway(error)) return unavailable;
  if (error instanceof UnknownPosition) return unknownPosition;

  const refusedWith = status ?? statusCode ?? 500;
  if (refusedWith === 404) return { status: 404, code: 'not-found', detail: notFound };
  if (refusedWith < 400 || refusedWith >= 500) return null;
  const [field, cause] = frameworkRefusals[refusedWith] ??
    frameworkRefusals[code ?? ''] ?? [
      'request',
      { hu: `Hibás kérés: ${message}`, en: `Bad request: ${message}` },
    ];
  return new HttpProblem(refusedWith, 'bad-request', cause, field);
}

/** Network faults, and PostgreSQL's classes for a lost, refused, overloaded, stopping or read-only server. */
const awayCodes =
  /^(ECONN\w+|ETIMEDOUT|EPIPE|ENOTFOUND|EAI_AGAIN|E(HOST|NET)UNREACH|(08|28|53|57|58)\w{3}|25006|25P03|55P03|40001|40P01)$/;
/** pg and TypeORM give these no code. */
const awayMessages =
  /Connection terminated|timeout exceeded when trying to connect|not queryable|timeout expired|query runner (was )?already released|pool after calling end|Driver not Connected/i;

export function isDatabaseAway(error: unknown): boolean {
  if (error instanceof StoreUnavailable) return true;
  if (typeof error !== 'object' || error === null) return false;
  const { code, syscall, message, cause } = error as NodeJS.ErrnoException;
  if (syscall === 'connect' || awayCodes.test(code ?? '') || awayMessages.test(message ?? '')) return true;
  return isDatabaseAway(cause);
}
