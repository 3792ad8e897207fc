import type { Readable } from 'node:stream';
import type { FastifyRequest } from 'fastify';
import { unknownField } from '#rulebook/input/issue-wording';
import { Refusal } from '#rulebook/refusal';
import { fill, type Wording } from '#rulebook/wording';
import texts from '../texts.json' with { type: 'json' };
import { limited } from './file-body.js';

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
    const detail = texts.bodyMustJsonSent;
    throw new Refusal(415, 'unsupported-media-type', detail, { field: 'Content-Type' });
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
    const notJson = place ? fill(texts.bodyNotValidJson, { place }) : texts.jsonBodyBodyNotValidJson;
    const detail = error instanceof SyntaxError ? notJson : texts.bodyNotUtf;
    throw new Refusal(400, 'malformed-body', detail, { field: 'body' });
  }
}

/** Returns how many more values the body may hold. */
function checkStructure(value: unknown, path: string[], room: number): number {
  if (typeof value !== 'object' || value === null) return room;
  const refusal = (detail: Wording, field = path[0] ?? ''): Refusal =>
    new Refusal(422, 'invalid-input', detail, { field: field.slice(0, 200) || 'body' });
  if (path.length >= deepest) {
    throw refusal(fill(texts.jsonMayAtMost, { deepest }));
  }
  room -= (Array.isArray(value) ? value : Object.keys(value)).length;
  if (room < 0) {
    throw refusal(fill(texts.jsonMayHoldAt, { mostValues }));
  }
  for (const [key, member] of Object.entries(value)) {
    path.push(key);
    // zod passes over this key without a word.
    if (key === '__proto__') throw refusal(unknownField, path.join('.'));
    room = checkStructure(member, path, room);
    path.pop();
  }
  return room;
}
