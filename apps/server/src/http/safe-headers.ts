import type { FastifyInstance } from 'fastify';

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
