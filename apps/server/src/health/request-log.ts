import { Injectable, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Logger } from 'pino';
import { Histogram } from 'prom-client';
import type { Admitted } from '../access/access.js';
import { Installation } from '../installation/installation.js';
import { secondsBuckets } from './seconds-buckets.js';

const probes = new Set(['/healthz', '/readyz', '/metrics']);

/** Logs and times each request by its route's pattern. Its address may hold a search text or a sign-in code. */
@Injectable()
export class RequestLog implements OnModuleInit {
  private readonly duration: Histogram;
  private readonly log: Logger;

  constructor(
    private readonly host: HttpAdapterHost,
    installation: Installation,
  ) {
    // Its fields are fixed and hold no secret, so it is spared the search for one.
    this.log = installation.log.child({}, { redact: [] });
    this.duration = new Histogram({
      name: 'footplate_http_request_duration_seconds',
      help: 'Time to answer a request.',
      labelNames: ['method', 'route', 'status'],
      buckets: secondsBuckets,
      registers: [installation.metrics],
    });
  }

  onModuleInit(): void {
    this.host.httpAdapter.getInstance<FastifyInstance>().addHook('onResponse', (request, reply, done) => {
      this.note(request, reply);
      done();
    });
  }

  private note(request: FastifyRequest & Admitted, { statusCode: status, elapsedTime }: FastifyReply): void {
    const { method, ip, admission } = request;
    const route = request.routeOptions.url ?? 'unknown';
    this.duration.observe({ method, route, status }, elapsedTime / 1000);

    const level = probes.has(route) && status === 200 ? 'debug' : 'info';
    const ms = Math.round(elapsedTime * 10) / 10;
    this.log[level]({ method, route, status, ms, ip, account: admission?.principal.id }, 'Request');
  }
}
