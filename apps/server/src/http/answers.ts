import { applyDecorators, HttpCode } from '@nestjs/common';
import { ApiOperation, ApiResponse } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import type { z } from 'zod';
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
