import type { Readable } from 'node:stream';
import type { FastifyRequest } from 'fastify';
import { limited } from './file-body.js';
import { HttpProblem } from './problem.js';

export const largestJsonMiB = 1;
const deepest = 32;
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
  checkStructure(body, []);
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

function checkStructure(value: unknown, path: string[]): void {
  if (typeof value !== 'object' || value === null) return;
  if (path.length >= deepest) {
    const detail = {
      hu: `A JSON legfeljebb ${deepest} szint mély lehet.`,
      en: `JSON may be at most ${deepest} levels deep.`,
    };
    throw new HttpProblem(422, 'invalid-input', detail, path[0]!.slice(0, 200));
  }
  for (const [key, member] of Object.entries(value)) {
    path.push(key);
    // zod passes over this key without a word.
    if (key === '__proto__') {
      const detail = { hu: 'Ismeretlen mező.', en: 'Unknown field.' };
      throw new HttpProblem(422, 'invalid-input', detail, path.join('.').slice(0, 200));
    }
    checkStructure(member, path);
    path.pop();
  }
}
