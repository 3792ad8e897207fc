import { Readable } from 'node:stream';
import { applyDecorators, createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import { ApiBody, ApiConsumes } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { HttpProblem } from './problem.js';

/** The route's body is a file of any media type. Nothing of it is read until the handler reads `@FileBody`. */
export const TakesFile = (): MethodDecorator =>
  applyDecorators(
    RouteConfig({ takesFile: true }),
    ApiConsumes('application/octet-stream'),
    ApiBody({ schema: { type: 'string', format: 'binary' } }),
  );

export const takesFile = (request: FastifyRequest): boolean => 'takesFile' in request.routeOptions.config;

/** The file as an `AsyncIterable<Buffer>`, which throws a 413 past the given number of MiB. */
export const FileBody = createParamDecorator((largestMiB: number, context: ExecutionContext) => {
  const request = context.switchToHttp().getRequest<FastifyRequest>();
  return limited(request, request.body instanceof Readable ? request.body : Readable.from([]), largestMiB);
});

export async function* limited(
  { headers }: FastifyRequest,
  payload: Readable,
  largestMiB: number,
): AsyncGenerator<Buffer> {
  const largest = largestMiB << 20;
  if (Number(headers['content-length']) > largest) throw tooLarge(largestMiB);
  let size = 0;
  try {
    // The connection has to outlive a refusal, or the sender would never read it.
    for await (const chunk of payload.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > largest) break;
      yield chunk;
    }
  } catch {
    const detail = { hu: 'A kérés törzse félbeszakadt.', en: 'The body was cut off.' };
    throw new HttpProblem(400, 'malformed-body', detail, 'body');
  } finally {
    payload.resume();
  }
  if (size > largest) throw tooLarge(largestMiB);
}

function tooLarge(largestMiB: number): HttpProblem {
  const detail = {
    hu: `A kérés törzse legfeljebb ${largestMiB} MiB lehet.`,
    en: `The body may be at most ${largestMiB} MiB.`,
  };
  return new HttpProblem(413, 'too-large', detail, 'body');
}
