import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Authentication } from '#identity/authentication';
import { RateLimit } from '#identity/rate-limit';
import { forbidden, Refusal } from '#rulebook/refusal';
import type { Actor, Role } from '#rulebook/vocabulary/actor';
import { fill, joined } from '#rulebook/wording';
import texts from '../texts.json' with { type: 'json' };
import { type Access, accessKey, type Authenticated, challenge } from './access.js';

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
    const request = http.getRequest<FastifyRequest & Authenticated>();
    const token = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
    if (!token) throw challenge(http.getResponse<FastifyReply>(), 'not-signed-in');
    const principal = await this.authentication.principalOf(token);
    if (!principal) throw challenge(http.getResponse<FastifyReply>(), 'invalid-token');
    await this.rateLimit.count(principal.id);
    if (!holdsAny(principal, access)) throw lacksRole(access);

    const recheck = async (): Promise<Actor | null> => {
      const now = await this.authentication.principalOf(token);
      return now && holdsAny(now, access) ? now : null;
    };
    request.credentials = { principal, token, recheck };
    return true;
  }
}

const holdsAny = ({ roles }: Actor, allowed: readonly Role[]): boolean =>
  roles.some((role) => allowed.includes(role));

function lacksRole(allowed: readonly Role[]): Refusal {
  if (allowed.length === 0) return forbidden(texts.thisRouteOpenTo);
  return forbidden(
    fill(texts.needsRole, {
      roles: joined(
        allowed.map((role) => texts.roles[role]),
        ', ',
      ),
    }),
  );
}
