import { Readable } from 'node:stream';
import { applyDecorators, createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import { ApiBody, ApiConsumes } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { HttpProblem } from './problem.js';

const longestSilenceSeconds = 30;

/** The route's body is a file of any media type. Nothing of it is read until the handler reads `@FileBody`. */
export const TakesFile = (): MethodDecorator =>
  applyDecorators(
    RouteConfig({ takesFile: true }),
    ApiConsumes('application/octet-stream'),
    ApiBody({ schema: { type: 'string', format: 'binary' } }),
  );

export const takesFile = (request: FastifyRequest): boolean => 'takesFile' in request.routeOptions.config;

/** The file as an `AsyncIterable<Buffer>`, which throws a 413 past the given number of MiB, and a 408 if it stalls. */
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
  // The connection has to outlive a refusal, or the sender would never read it.
  const chunks = payload.iterator({ destroyOnReturn: false }) as AsyncIterableIterator<Buffer>;
  try {
    for (let next = await unlessSilent(chunks); !next.done; next = await unlessSilent(chunks)) {
      size += next.value.length;
      if (size > largest) break;
      yield next.value;
    }
  } catch (error) {
    if (error === silent) throw error;
    const detail = { hu: 'A kérés törzse félbeszakadt.', en: 'The body was cut off.' };
    throw new HttpProblem(400, 'malformed-body', detail, 'body');
  } finally {
    void chunks.return?.().then(
      () => payload.resume(),
      () => undefined,
    );
  }
  if (size > largest) throw tooLarge(largestMiB);
}

const silent = new HttpProblem(
  408,
  'upload-stalled',
  {
    hu: `A feltöltésből ${longestSilenceSeconds} másodpercig semmi sem érkezett. Semmi sem került be; küldje el újra.`,
    en: `Nothing of the upload arrived for ${longestSilenceSeconds} seconds. Nothing was written; send it again.`,
  },
  'body',
);

function unlessSilent(chunks: AsyncIterator<Buffer>): Promise<IteratorResult<Buffer>> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(reject, longestSilenceSeconds * 1000, silent);
    chunks
      .next()
      .finally(() => clearTimeout(timer))
      .then(resolve, reject);
  });
}

function tooLarge(largestMiB: number): HttpProblem {
  const detail = {
    hu: `A kérés törzse legfeljebb ${largestMiB} MiB lehet.`,
    en: `The body may be at most ${largestMiB} MiB.`,
  };
  return new HttpProblem(413, 'too-large', detail, 'body');
}
