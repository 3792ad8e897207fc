import { parse, serialize } from 'cookie';
import type { FastifyReply, FastifyRequest } from 'fastify';

/** A random secret that the browser keeps from scripts. No cookie is ever enough to call a route. */
export class SecretCookie {
  constructor(
    private readonly name: string,
    private readonly options: { maxAge: number; sameSite: 'strict' | 'lax'; path?: string; secure?: boolean },
  ) {}

  read(request: FastifyRequest): string | undefined {
    const value = parse(request.headers.cookie ?? '')[this.name];
    return value && /^[\w-]{43}$/.test(value) ? value : undefined;
  }

  write(reply: FastifyReply, secret: string): void {
    const secure = reply.request.protocol === 'https';
    void reply.header(
      'set-cookie',
      serialize(this.name, secret, { httpOnly: true, secure, ...this.options }),
    );
  }
}
