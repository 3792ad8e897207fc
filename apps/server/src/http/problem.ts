import { z } from 'zod';
import { isDatabaseAway } from '#event-store/database-away';
import { UnknownPosition } from '#event-store/event-store';
import { EvidenceFault } from '#evidence/evidence-fault';
import { KeyUnusable } from '#evidence/log/key-file';
import { SealingBehind } from '#evidence/log/sealer';
import { wordingSchema } from '#rulebook/input/wording-schema';
import { Refusal } from '#rulebook/refusal';
import { type FieldError, fill, inBoth, InvalidInput, type Wording } from '#rulebook/wording';
import texts from '../texts.json' with { type: 'json' };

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

export const unavailable: Problem = {
  status: 503,
  code: 'database-unavailable',
  detail: texts.databaseUnavailable,
  retryAfterSeconds: 2,
};

/** A client that kept its place from before a restore into another store. */
const unknownPosition = new Refusal(422, 'invalid-input', texts.thisLogNoSuch, { field: 'after' });

/** What Fastify refuses before a route is reached, by its code or status: Nest's exceptions keep only that. */
const frameworkRefusals: Record<string, [field: string, cause: Wording]> = {
  FST_ERR_BAD_URL: ['path', texts.addressNotValidEncoded],
  414: ['path', texts.partAddressTooLong],
  415: ['Content-Type', texts.thisNotMediaType],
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
    return { status: 422, code: 'invalid-input', detail: inBoth(each), errors: error.errors };
  }
  const { status, statusCode, code, detail, message } = error as Partial<
    Problem & Error & { statusCode: number }
  >;
  if (typeof status === 'number' && typeof detail === 'object') return error as Problem;
  if (isDatabaseAway(error)) return unavailable;
  if (error instanceof UnknownPosition) return unknownPosition;
  const ofEvidence = evidenceProblem(error);
  if (ofEvidence) return ofEvidence;

  const refusedWith = status ?? statusCode ?? 500;
  if (refusedWith === 404) return { status: 404, code: 'not-found', detail: texts.thereNoSuchRoute };
  if (refusedWith < 400 || refusedWith >= 500) return null;
  const [field, cause] = frameworkRefusals[refusedWith] ??
    frameworkRefusals[code ?? ''] ?? ['request', fill(texts.badRequest, { message })];
  return new Refusal(refusedWith, 'bad-request', cause, { field });
}

const sealingBehind = new Refusal(503, 'sealing-behind', texts.newestEventsStillBeing, {
  retryAfterSeconds: 2,
});

const noKey = new Refusal(503, 'signing-key-unusable', texts.thisServerDoesNot);

/** The answer that an error of the evidence library calls for. */
function evidenceProblem(error: unknown): Refusal | null {
  if (error instanceof SealingBehind) return sealingBehind;
  if (error instanceof KeyUnusable) return noKey;
  if (!(error instanceof EvidenceFault)) return null;
  return new Refusal(409, 'evidence-broken', fill(texts.storedDataDiffersFrom, { message: error.message }));
}
