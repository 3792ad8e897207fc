import { once } from 'node:events';
import { createServer, request as forward, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

/**
 * - `none`: nothing gets through, though the browser believes that it is online.
 * - `one-way`: commands are carried out, and their answers are lost.
 * - `hotspot`: a station's wi-fi answers everything with its own page.
 */
export type Strength = 'good' | 'none' | 'one-way' | 'hotspot';

/** What a new release does to the app: each of its files has another name. */
const renamed = (source: string) =>
  source.replace(/(-[\w-]{8})\.(js|css)\b/g, '$1-next.$2').replace('{"version":"', '{"version":"next');

async function asNewRelease(answer: IncomingMessage, response: ServerResponse) {
  const { 'content-length': length, etag, ...headers } = answer.headers;
  headers['footplate-app'] = renamed(String(headers['footplate-app']));
  response.writeHead(answer.statusCode!, headers);
  if (/html|javascript/.test(headers['content-type'] ?? '')) response.end(renamed(await text(answer)));
  else answer.pipe(response);
}

/** A phone's signal: a relay on loopback in front of the server, through which the service worker must go too. */
export async function startSignal(serverUrl: string) {
  const signal = { strength: 'good' as Strength, posted: [] as string[], upgraded: false };
  const relay = createServer((request, response) => {
    const { method, headers, url } = request;
    const { strength } = signal;
    if (strength === 'none') return void response.destroy();
    if (strength === 'hotspot')
      return void response.setHeader('content-type', 'text/html').end('<h1>Welcome</h1>');
    if (signal.upgraded)
      for (const name of ['accept-encoding', 'if-none-match', 'if-modified-since']) delete headers[name];
    const onward = forward(serverUrl + url!.replace('-next.', '.'), { method, headers }, (answer) => {
      if (method === 'POST')
        signal.posted.push(`${answer.statusCode} ${url!.split('?')[0].split('/').at(-1)}`);
      if (strength === 'one-way') response.destroy(void answer.resume());
      else if (signal.upgraded) void asNewRelease(answer, response);
      else answer.pipe(response.writeHead(answer.statusCode!, answer.headers));
    });
    if (url!.includes('/live')) response.on('close', () => onward.destroy());
    request.pipe(onward.on('error', () => response.destroy()));
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  return Object.assign(signal, {
    url: `http://127.0.0.1:${(relay.address() as AddressInfo).port}`,
    stop: () => relay.close().closeAllConnections(),
  });
}
