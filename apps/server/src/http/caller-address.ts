import type { FastifyInstance } from 'fastify';

const withPort = /^\[([^\]]+)\](?::\d+)?$|^([\d.]+):\d+$/;

/** Some proxies write `address:port` in X-Forwarded-For. Each port would pass for another caller, or for no proxy. */
export function dropForwardedPorts(fastify: FastifyInstance): void {
  fastify.addHook('onRequest', ({ raw: { headers } }, _reply, done) => {
    const hops = headers['x-forwarded-for'];
    if (typeof hops === 'string') {
      headers['x-forwarded-for'] = hops
        .split(',')
        .map((hop) => hop.trim().replace(withPort, '$1$2'))
        .join(', ');
    }
    done();
  });
}
