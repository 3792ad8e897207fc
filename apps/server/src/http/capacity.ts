import type { FastifyInstance, FastifyRequest } from 'fastify';
import { Refusal } from '#rulebook/refusal';
import texts from '../texts.json' with { type: 'json' };
import { takesFile } from './file-body.js';
import { largestJsonMiB } from './json-body.js';

/** What the requests under way may weigh together: about a thousand small ones. */
const capacityBytes = 32 << 20;
const bytesPerRequest = 32 << 10;

const overloaded = new Refusal(503, 'overloaded', texts.serverOverloadedAndDid, { retryAfterSeconds: 1 });

/** Refuses requests past the server's capacity before their bodies are read, so that memory stays bounded. */
export function guardCapacity(fastify: FastifyInstance): void {
  let underWay = 0;
  fastify.addHook('onRequest', (request, reply, done) => {
    // Live streams stay open for hours and have a limit of their own.
    if ('longLived' in request.routeOptions.config) return done();
    const weight = weightOf(request);
    if (underWay + weight > capacityBytes) return done(overloaded);
    underWay += weight;
    reply.raw.once('close', () => (underWay -= weight));
    done();
  });
}

function weightOf(request: FastifyRequest): number {
  if (takesFile(request)) return bytesPerRequest;
  const largest = largestJsonMiB << 20;
  const { 'content-length': length, 'transfer-encoding': chunked } = request.headers;
  return bytesPerRequest + (chunked ? largest / 4 : Math.min(Number(length ?? 0), largest));
}
