import type { FastifyInstance } from 'fastify';
import type { LossWatch } from '#logbook/loss/loss-watch';
import { spanOf } from '#logbook/loss/losses';
import type { MissingSpan } from '#rulebook/vocabulary/missing-entries';

const forData = {
  'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'no-referrer',
  // A stored answer could show a vehicle safer than it is.
  'cache-control': 'no-store',
};

const forApiPages = {
  ...forData,
  'content-security-policy':
    "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; frame-ancestors 'none'",
};

/** The headers that every answer starts with. A route may set its own over them. */
export function addSafeHeaders(fastify: FastifyInstance): void {
  fastify.addHook('onRequest', (request, reply, done) => {
    void reply.headers(request.url.startsWith('/docs') ? forApiPages : forData);
    done();
  });
}

/** Drivers who were off duty, or out of reach, hear of an accepted loss for this long. */
const toldForMs = 14 * 86_400_000;

const interval = ({ from, to }: MissingSpan): string => `${from ?? '..'}/${to}`;

/** Every answer tells of entries that may be missing from the log. */
export function addLossHeaders(fastify: FastifyInstance, lossWatch: LossWatch): void {
  fastify.addHook('onSend', (_request, reply, payload, done) => {
    const { missing, known } = lossWatch;
    if (missing) void reply.header('footplate-missing', interval(missing));
    const past = spanOf(
      known.filter(({ accepted }) => accepted && Date.parse(accepted.at) > Date.now() - toldForMs),
    );
    if (past) void reply.header('footplate-lost', interval(past));
    done(null, payload);
  });
}
