import { applyDecorators, createParamDecorator, type ExecutionContext, SetMetadata } from '@nestjs/common';
import { ApiBearerAuth, ApiExtension } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { personRoles } from '#identity/account';
import { Refusal } from '#rulebook/refusal';
import type { Actor, Role } from '#rulebook/vocabulary/actor';
import texts from '../texts.json' with { type: 'json' };

export const accessKey = Symbol('access');
export type Access = 'open' | readonly Role[];

/** What the guard leaves on a request that it let in. */
export interface Credentials {
  principal: Actor;
  token: string;
  /** For a long-lived stream: the caller as they are now, or null once the route would not let them in. */
  recheck: () => Promise<Actor | null>;
}
export interface Authenticated {
  credentials?: Credentials;
}

type RouteDecorator = MethodDecorator & ClassDecorator;

/** Anyone may call the route, without a token. A route with no mark at all is closed to everyone. */
export const Open = (): RouteDecorator =>
  applyDecorators(SetMetadata(accessKey, 'open'), ApiExtension('x-roles', []));

/** A caller needs one of these roles. */
export const Allow = (...roles: Role[]): RouteDecorator =>
  applyDecorators(SetMetadata(accessKey, roles), ApiBearerAuth(), ApiExtension('x-roles', roles));

/** Any person's account may call the route, but no API key. */
export const SignedIn = (): RouteDecorator => Allow(...personRoles);

/** Whoever may read vehicles' statuses and logs: every person's role but `admin`. */
export const Staff = (): RouteDecorator => Allow('driver', 'dispatcher', 'depot', 'investigator');

function fromCredentials(part: keyof Credentials): () => ParameterDecorator {
  return createParamDecorator((_: unknown, context: ExecutionContext) => {
    const { credentials } = context.switchToHttp().getRequest<Authenticated>();
    if (!credentials) throw new Error('An open route has no caller.');
    return credentials[part];
  });
}

/** The `Actor` who is calling. */
export const Caller = fromCredentials('principal');

/** The caller's Bearer token. */
export const Token = fromCredentials('token');

/** A 401 to throw, with the header that RFC 9110, 15.5.2 asks for. */
export function challenge(reply: FastifyReply, cause: keyof typeof texts.challengeCauses): Refusal {
  const error = cause === 'invalid-token' ? ', error="invalid_token"' : '';
  void reply.header('www-authenticate', `Bearer realm="Footplate"${error}`);
  return new Refusal(401, cause, texts.challengeCauses[cause]);
}
