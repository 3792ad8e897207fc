import { RouteParamtypes } from '@nestjs/common/enums/route-paramtypes.enum.js';
import { ROUTE_ARGS_METADATA } from '@nestjs/common/constants.js';
import type { CanActivate, ExecutionContext } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { parseInput } from '#rulebook/input/parse';
import type { Authenticated } from './access.js';

const noQuery = z.strictObject({ lang: z.unknown().optional() });

/**
 * Refuses parameters on a route that takes none: `?dryRun=true` must not record, nor `?at=` print today's
 * status. Open routes are left alone, as probes and identity providers add parameters of their own.
 */
export class NoQueryGuard implements CanActivate {
  canActivate(context: ExecutionContext): boolean {
    const { credentials, query, url } = context.switchToHttp().getRequest<FastifyRequest & Authenticated>();
    if (!credentials || !url.includes('?')) return true;
    const taken: object =
      Reflect.getMetadata(ROUTE_ARGS_METADATA, context.getClass(), context.getHandler().name) ?? {};
    if (!Object.keys(taken).some((key) => key.startsWith(`${RouteParamtypes.QUERY}:`)))
      parseInput(noQuery, { ...(query as object) });
    return true;
  }
}
