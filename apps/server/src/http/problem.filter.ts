import { STATUS_CODES } from 'node:http';
import { type ArgumentsHost, Catch, type ExceptionFilter } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Logger } from 'pino';
import texts from '../texts.json' with { type: 'json' };
import { languageOf, localise } from './language.js';
import { type Problem, problemOf, unavailable } from './problem.js';

const ourFault: Problem = { status: 500, code: 'internal-error', detail: texts.somethingWentWrongOn };

@Catch()
export class ProblemFilter implements ExceptionFilter {
  constructor(private readonly log: Logger) {}

  catch(err: unknown, host: ArgumentsHost): void {
    const http = host.switchToHttp();
    this.answer(err, http.getRequest(), http.getResponse());
  }

  answer(err: unknown, request: FastifyRequest, reply: FastifyReply): void {
    const problem = problemOf(err) ?? ourFault;
    const route = request.routeOptions?.url;
    if (problem === ourFault) this.log.error({ err, route }, 'A request failed');
    if (problem === unavailable) this.log.warn({ err, route }, 'A request found the database away');
    // Cutting the connection is the only way left to say that the answer is not whole.
    if (reply.raw.headersSent) return void reply.raw.destroy();

    const { status, code, detail, errors, retryAfterSeconds, members } = problem;
    void reply.header('cache-control', 'no-store');
    if (status === 408) void reply.header('connection', 'close');
    if (retryAfterSeconds !== undefined) void reply.header('retry-after', retryAfterSeconds);
    const body = {
      type: 'about:blank',
      title: STATUS_CODES[status],
      status,
      code,
      detail,
      errors,
      ...members,
    };
    void reply
      .status(status)
      .removeHeader('content-disposition')
      .type('application/problem+json; charset=utf-8')
      .send(JSON.stringify(localise(body, languageOf(request))));
  }
}
