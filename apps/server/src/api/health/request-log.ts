import { Inject, Injectable, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Logger } from 'pino';
import { Histogram, Registry } from 'prom-client';
import type { Authenticated } from '../../http/access.js';
import { secondsBuckets } from '../../runtime/metrics.js';
import { logToken } from '../../runtime/tokens.js';

const probes = new Set(['/healthz', '/readyz', '/metrics']);

/** Logs and times each request by its route's pattern. Its address may hold a search text or a sign-in code. */
@Injectable()
export class RequestLog implements OnModuleInit {
  private readonly duration: Histogram;
  private readonly log: Logger;

  constructor(
    private readonly host: HttpAdapterHost,
    @Inject(logToken) log: Logger,
    metrics: Registry,
  ) {
    // Its fields are fixed and hold no secret, so it is spared the search for one.
    this.log = log.child({}, { redact: [] });
    this.duration = new Histogram({
      name: 'footplate_http_request_duration_seconds',
      help: 'Time to answer a request.',
      labelNames: ['method', 'route', 'status'],
      buckets: secondsBuckets,
      registers: [metrics],
    });
  }

  onModuleInit(): void {
    this.host.httpAdapter.getInstance<FastifyInstance>().addHook('onResponse', (request, reply, done) => {
      this.note(request, reply);
      done();
    });
  }

  private note(
    request: FastifyRequest & Authenticated,
    { statusCode: status, elapsedTime }: FastifyReply,
  ): void {
    const { method, ip, credentials } = request;
    const route = request.routeOptions.url ?? 'unknown';
    this.duration.observe({ method, route, status }, elapsedTime / 1000);

    const level = probes.has(route) && status === 200 ? 'debug' : 'info';
    const ms = Math.round(elapsedTime * 10) / 10;
    this.log[level]({ method, route, status, ms, ip, account: credentials?.principal.id }, 'Request');
  }
}
