import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { ApiHeader } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import type { CommandMetadata } from '#logbook/command';
import { invalid } from '#rulebook/refusal';
import texts from '../texts.json' with { type: 'json' };
import type { Authenticated } from './access.js';

const keyForm = /^[ -~]{1,200}$/;

const keyHeader = ApiHeader({
  name: 'Idempotency-Key',
  required: false,
  description: 'Up to 200 ASCII characters. The same request with the same key is carried out once.',
});

/** The `CommandMetadata` of a command: who gives it, when, and under which retry key. */
export const Metadata = createParamDecorator(
  (_: unknown, context: ExecutionContext): CommandMetadata => {
    const { credentials, headers } = context.switchToHttp().getRequest<FastifyRequest & Authenticated>();
    if (!credentials) throw new Error('An open route has no caller.');
    const idempotencyKey = headers['idempotency-key'] as string | undefined;
    if (idempotencyKey !== undefined && !keyForm.test(idempotencyKey)) {
      throw invalid('Idempotency-Key', texts.mustToPrintableAscii);
    }
    return { actor: credentials.principal, now: new Date().toISOString(), idempotencyKey };
  },
  [(target, key) => keyHeader(target, key!, Object.getOwnPropertyDescriptor(target, key!)!)],
);
