import { Readable } from 'node:stream';
import { applyDecorators, HttpCode, StreamableFile } from '@nestjs/common';
import { ApiOperation, ApiResponse } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import type { z } from 'zod';
import { safeFileName } from '#evidence/attachments/media-type';
import { budapestDay } from '#rulebook/input/time';
import { folded, type Table } from '#spreadsheets/sheet';
import { type Format, mediaTypes, written } from '#spreadsheets/sheet-file';
import { problemSchema } from './problem.js';

export const MayRefuse = ApiResponse({
  status: 'default',
  description: 'A problem.',
  standardSchema: problemSchema,
});

interface Description {
  summary: string;
  description?: string;
  /** 200 unless said otherwise. */
  status?: number;
}

/** Gives a route its status and its OpenAPI entry. */
export function Answers(schema: z.ZodType, { status = 200, ...words }: Description): MethodDecorator {
  return applyDecorators(
    HttpCode(status),
    ApiOperation(words),
    MayRefuse,
    ApiResponse({ status, description: 'Done.', standardSchema: schema }),
  );
}

/** For a command that answers 201, and 200 to the same request again. */
export function Creates(schema: z.ZodType, words: Omit<Description, 'status'>): MethodDecorator {
  return applyDecorators(
    Answers(schema, { ...words, status: 201 }),
    ApiResponse({ status: 200, description: 'Done before; nothing was written.', standardSchema: schema }),
  );
}

/** Gives a `Creates` route the status that its command's outcome calls for. */
export function created<Outcome extends { wrote: boolean }>(reply: FastifyReply, outcome: Outcome): Outcome {
  void reply.status(outcome.wrote ? 201 : 200);
  return outcome;
}

export function AnswersFile(mediaTypes: string | string[], summary: string): MethodDecorator {
  const schema = { type: 'string' as const, format: 'binary' };
  const content = Object.fromEntries([mediaTypes].flat().map((type) => [type, { schema }]));
  return applyDecorators(
    HttpCode(200),
    ApiOperation({ summary }),
    MayRefuse,
    ApiResponse({ status: 200, description: 'The file.', content }),
  );
}

/** RFC 6266, with a name without accents for clients that know only the older form. */
export function dispositionOf(how: 'inline' | 'attachment', name: string): string {
  const safe = safeFileName(name);
  const plain = safe
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^ -~]|[%;]/gu, '_');
  const encoded = encodeURIComponent(safe).replace(/['()]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return `${how}; filename="${plain}"${plain === safe ? '' : `; filename*=UTF-8''${encoded}`}`;
}

/** Waits for the first chunk, so that a failure until then is still answered as a problem. */
export async function streamedFile(
  chunks: AsyncGenerator<Buffer>,
  options: StreamableFile['options'],
): Promise<StreamableFile> {
  const first = await chunks.next();
  const stream = Readable.from(chunks, { objectMode: false });
  if (!first.done) stream.unshift(first.value);
  return new StreamableFile(stream, options);
}

export const AnswersSheet = (summary: string): MethodDecorator =>
  AnswersFile(Object.values(mediaTypes), summary);

/** The table as a file named after it. */
export async function download(
  table: Table,
  format: Format,
  suffix: string = budapestDay(new Date().toISOString()),
): Promise<StreamableFile> {
  const name = folded(`${table.name} ${suffix}`).replace(/[^a-z\d]+/g, '-');
  return new StreamableFile(await written(table, format), {
    type: format === 'csv' ? `${mediaTypes.csv}; charset=utf-8` : mediaTypes.xlsx,
    disposition: `attachment; filename="${name}.${format}"`,
  });
}
