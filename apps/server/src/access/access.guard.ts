import { Injectable, type CanActivate, type ExecutionContext } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Authentication } from '#identity/authentication';
import type { Principal, Role } from '#identity/principal';
import { RateLimit } from '#identity/rate-limit';
import { Refusal } from '#identity/refusal';
import { accessKey, type Access, type Admitted } from './access.js';
import { challenge } from './challenge.js';

@Injectable()
export class AccessGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly authentication: Authentication,
    private readonly rateLimit: RateLimit,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const targets = [context.getHandler(), context.getClass()];
    const access = this.reflector.getAllAndOverride<Access | undefined>(accessKey, targets) ?? [];
    if (access === 'open') return true;

    const http = context.switchToHttp();
    const request = http.getRequest<FastifyRequest & Admitted>();
    const token = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
    if (!token) throw challenge(http.getResponse<FastifyReply>(), 'not-signed-in');
    const principal = await this.authentication.principalOf(token);
    if (!principal) throw challenge(http.getResponse<FastifyReply>(), 'invalid-token');
    await this.rateLimit.count(principal.id);
    if (!holdsAny(principal, access)) throw forbidden(access);

    const recheck = async (): Promise<Principal | null> => {
      const now = await this.authentication.principalOf(token);
      return now && holdsAny(now, access) ? now : null;
    };
    request.admission = { principal, token, recheck };
    return true;
  }
}

const holdsAny = ({ roles }: Principal, allowed: readonly Role[]): boolean =>
  roles.some((role) => allowed.includes(role));

const inHungarian: Record<Role, string> = {
  driver: 'mozdonyvezető',
  dispatcher: 'forgalomirányító',
  depot: 'járműfenntartó',
  investigator: 'vizsgáló',
  admin: 'rendszergazda',
  detector: 'hőnfutásjelző',
};

function forbidden(allowed: readonly Role[]): Refusal {
  const detail =
    allowed.length === 0
      ? { hu: 'Ez a művelet senkinek sem engedélyezett.', en: 'This route is open to nobody.' }
      : {
          hu: `Ehhez a következő szerepkörök egyike kell: ${allowed.map((role) => inHungarian[role]).join(', ')}.`,
          en: `This needs one of these roles: ${allowed.join(', ')}.`,
        };
  return new Refusal(403, 'forbidden', detail);
}
