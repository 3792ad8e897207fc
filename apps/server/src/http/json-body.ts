import type { Readable } from 'node:stream';
import type { FastifyRequest } from 'fastify';
import { unknownField } from '#rulebook/input/issue-wording';
import { limited } from './file-body.js';
import { HttpProblem } from './problem.js';

export const largestJsonMiB = 1;
const deepest = 32;
/** 1 MiB can hold 350,000, and validation takes seconds and hundreds of MB to find fault with each. */
const mostValues = 2000;
const jsonType = /^application\/([\w.-]+\+)?json\s*(;|$)/i;
const utf8 = new TextDecoder('utf-8', { fatal: true });

/** A body that is empty counts as none. */
export async function readJsonBody(request: FastifyRequest, payload: Readable): Promise<unknown> {
  const chunks: Buffer[] = [];
  for await (const chunk of limited(request, payload, largestJsonMiB)) chunks.push(chunk);
  if (chunks.length === 0) return undefined;
  if (!jsonType.test(request.headers['content-type'] ?? '')) {
    const detail = {
      hu: 'A kérés törzse JSON legyen, Content-Type: application/json fejléccel.',
      en: 'The body must be JSON, sent with Content-Type: application/json.',
    };
    throw new HttpProblem(415, 'unsupported-media-type', detail, 'Content-Type');
  }
  const body = parse(Buffer.concat(chunks));
  checkStructure(body, [], mostValues);
  return body;
}

function parse(bytes: Buffer): unknown {
  try {
    return JSON.parse(utf8.decode(bytes));
  } catch (error) {
    // The parser's own message may quote the body, and with it a password.
    const place = /position (\d+)/.exec((error as Error).message)?.[1];
    const detail =
      error instanceof SyntaxError
        ? {
            hu: `A kérés törzse nem érvényes JSON${place ? ` (${place}. karakter)` : ''}.`,
            en: `The body is not valid JSON${place ? ` (at character ${place})` : ''}.`,
          }
        : { hu: 'A kérés törzse nem UTF-8 kódolású.', en: 'The body is not UTF-8.' };
    throw new HttpProblem(400, 'malformed-body', detail, 'body');
  }
}

/** Returns how many more values the body may hold. */
function checkStructure(value: unknown, path: string[], room: number): number {
  if (typeof value !== 'object' || value === null) return room;
  const refusal = (hu: string, en: string, field = path[0] ?? ''): HttpProblem =>
    new HttpProblem(422, 'invalid-input', { hu, en }, field.slice(0, 200) || 'body');
  if (path.length >= deepest) {
    throw refusal(
      `A JSON legfeljebb ${deepest} szint mély lehet.`,
      `JSON may be at most ${deepest} levels deep.`,
    );
  }
  room -= (Array.isArray(value) ? value : Object.keys(value)).length;
  if (room < 0) {
    throw refusal(
      `A JSON legfeljebb ${mostValues} értéket tartalmazhat.`,
      `JSON may hold at most ${mostValues} values.`,
    );
  }
  for (const [key, member] of Object.entries(value)) {
    path.push(key);
    // zod passes over this key without a word.
    if (key === '__proto__') throw refusal(unknownField.hu, unknownField.en, path.join('.'));
    room = checkStructure(member, path, room);
    path.pop();
  }
  return room;
}
