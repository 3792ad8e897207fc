import { Readable } from 'node:stream';
import { applyDecorators, createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import { ApiBody, ApiConsumes } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { Refusal } from '#rulebook/refusal';
import { fill } from '#rulebook/wording';
import texts from '../texts.json' with { type: 'json' };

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
    const detail = texts.bodyCutOff;
    throw new Refusal(400, 'malformed-body', detail, { field: 'body' });
  } finally {
    void chunks.return?.().then(
      () => payload.resume(),
      () => undefined,
    );
  }
  if (size > largest) throw tooLarge(largestMiB);
}

const silent = new Refusal(
  408,
  'upload-stalled',
  fill(texts.nothingUploadArrivedLongest, { longestSilenceSeconds }),
  { field: 'body' },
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

function tooLarge(largestMiB: number): Refusal {
  const detail = fill(texts.bodyMayAtMost, { largestMiB });
  return new Refusal(413, 'too-large', detail, { field: 'body' });
}
