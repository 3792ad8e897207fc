import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { ApiHeader } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import type { Asking } from '#logbook/actor';
import { invalid } from '#logbook/refusal';
import type { Admitted } from './access.js';

const keyForm = /^[ -~]{1,200}$/;

const keyHeader = ApiHeader({
  name: 'Idempotency-Key',
  required: false,
  description: 'Up to 200 ASCII characters. The same request with the same key is carried out once.',
});

/** The `Asking` of a command: who gives it, when, and under which retry key. */
export const Asked = createParamDecorator(
  (_: unknown, context: ExecutionContext): Asking => {
    const { admission, headers } = context.switchToHttp().getRequest<FastifyRequest & Admitted>();
    if (!admission) throw new Error('An open route has no caller.');
    const idempotencyKey = headers['idempotency-key'] as string | undefined;
    if (idempotencyKey !== undefined && !keyForm.test(idempotencyKey)) {
      throw invalid('Idempotency-Key', {
        hu: '1–200 nyomtatható ASCII karakter legyen, például egy UUID.',
        en: 'Must be 1 to 200 printable ASCII characters, such as a UUID.',
      });
    }
    return { actor: admission.principal, now: new Date().toISOString(), idempotencyKey };
  },
  [(target, key) => keyHeader(target, key!, Object.getOwnPropertyDescriptor(target, key!)!)],
);
