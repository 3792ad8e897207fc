import { applyDecorators, createParamDecorator, SetMetadata, type ExecutionContext } from '@nestjs/common';
import { ApiBearerAuth, ApiExtension } from '@nestjs/swagger';
import { personRoles, type Principal, type Role } from '#identity/principal';

export const accessKey = Symbol('access');
export type Access = 'open' | readonly Role[];

/** What the guard leaves on a request that it let in. */
export interface Admission {
  principal: Principal;
  token: string;
  /** For a long-lived stream: the caller as they are now, or null once the route would not let them in. */
  recheck: () => Promise<Principal | null>;
}
export interface Admitted {
  admission?: Admission;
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

function fromAdmission(part: keyof Admission): () => ParameterDecorator {
  return createParamDecorator((_: unknown, context: ExecutionContext) => {
    const { admission } = context.switchToHttp().getRequest<Admitted>();
    if (!admission) throw new Error('An open route has no caller.');
    return admission[part];
  });
}

/** The `Principal` who is calling. */
export const Caller = fromAdmission('principal');

/** The caller's Bearer token. */
export const Token = fromAdmission('token');
