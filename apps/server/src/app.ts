import type { Readable } from 'node:stream';
import type { LoggerService } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Logger } from 'pino';
import { LossWatch } from '#logbook/loss/loss-watch';
import { AppModule } from './app.module.js';
import { addLossHeaders, addSafeHeaders } from './http/answer-headers.js';
import { dropForwardedPorts } from './http/caller-address.js';
import { guardCapacity } from './http/capacity.js';
import { takesFile } from './http/file-body.js';
import { InputPipe } from './http/input.pipe.js';
import { readJsonBody } from './http/json-body.js';
import { languageOf, localise } from './http/language.js';
import { NoQueryGuard } from './http/no-query.guard.js';
import { serveOpenApi } from './http/openapi.js';
import { ProblemFilter } from './http/problem.filter.js';
import { serveWebApp } from './http/serve-web-app.js';
import type { Startup } from './runtime/startup.js';

/** The whole server, started but not yet listening. */
export async function createApp(startup: Startup): Promise<NestFastifyApplication> {
  const { environment, log } = startup;
  const problems = new ProblemFilter(log);
  const adapter = new FastifyAdapter({
    trustProxy: environment.trustProxy ?? false,
    requestTimeout: 10 * 60_000,
    routerOptions: { maxParamLength: 2000 },
    frameworkErrors: (error: FastifyError, request: FastifyRequest, reply: FastifyReply) =>
      problems.answer(error, request, reply),
  });
  const fastify = adapter.getInstance<FastifyInstance>();
  if (environment.trustProxy) dropForwardedPorts(fastify);
  addSafeHeaders(fastify);
  guardCapacity(fastify);
  fastify.removeAllContentTypeParsers();
  fastify.addContentTypeParser('*', async (request: FastifyRequest, payload: Readable) =>
    takesFile(request) ? payload : readJsonBody(request, payload),
  );
  fastify.addHook('preSerialization', (request, _reply, answer, done) =>
    done(null, localise(answer, languageOf(request))),
  );

  // A failed start is told in one line by whoever catches it, so Nest logs nothing until then.
  const options = { bodyParser: false, abortOnError: false, logger: false } as const;
  const app = await startup.open(() =>
    NestFactory.create<NestFastifyApplication>(AppModule, adapter, options),
  );
  app.useLogger(nestLogger(log));
  app.setGlobalPrefix('api/v1', { exclude: ['healthz', 'readyz', 'metrics'] });
  app.useGlobalGuards(new NoQueryGuard());
  app.useGlobalPipes(new InputPipe());
  app.useGlobalFilters(problems);
  addLossHeaders(fastify, app.get(LossWatch));
  serveOpenApi(app);
  serveWebApp(fastify);
  return app.init();
}

function nestLogger(log: Logger): LoggerService {
  return {
    log: (message: unknown) => log.debug(message),
    warn: (message: unknown) => log.warn(message),
    error: (message: unknown) => log.error(message),
  };
}
