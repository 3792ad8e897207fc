import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';

// This file runs from dist/apps/server/src/web.
const root = fileURLToPath(new URL('../../../../web', import.meta.url));

const policy = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self' blob:",
  "connect-src 'self'",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const notTheApp = /^(api|docs|assets)(\/|$)/;
const builtFile = /^(assets\/)?\w[\w.-]*\.\w+$/;

/** Serves the browser app's files, and its page at every address that is not the API's. */
export function serveWebApp(fastify: FastifyInstance): void {
  const app = firstScript();
  if (app)
    fastify.addHook('onSend', (_request, reply, payload, done) => {
      void reply.header('footplate-app', app);
      done(null, payload);
    });
  void fastify.register(async (web) => {
    await web.register(fastifyStatic, { root, serve: false, preCompressed: true, cacheControl: false });
    web.get<{ Params: { '*': string } }>('/*', (request, reply) => {
      const path = request.params['*'];
      const isFile = builtFile.test(path);
      if (!isFile && notTheApp.test(path)) return reply.callNotFound();
      // An asset's name changes with its content.
      const caching = path.startsWith('assets/') ? 'public, max-age=31536000, immutable' : 'no-cache';
      return reply
        .headers({ 'content-security-policy': policy, 'cache-control': caching })
        .sendFile(isFile ? path : 'index.html');
    });
  });
}

/** Its name changes with any part of the app, so a page that started with another knows that it is old. */
function firstScript(): string | undefined {
  const page = `${root}/index.html`;
  return existsSync(page) ? /src="\/assets\/([\w.-]+\.js)"/.exec(readFileSync(page, 'utf8'))?.[1] : undefined;
}
