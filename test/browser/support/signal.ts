import { once } from 'node:events';
import { createServer, request as forward } from 'node:http';
import type { AddressInfo } from 'node:net';

/**
 * - `none`: nothing gets through, though the browser believes that it is online.
 * - `one-way`: commands are carried out, and their answers are lost.
 * - `hotspot`: a station's wi-fi answers everything with its own page.
 */
export type Strength = 'good' | 'none' | 'one-way' | 'hotspot';

/** A phone's signal: a relay on loopback in front of the server, through which the service worker must go too. */
export async function startSignal(serverUrl: string) {
  const signal = { strength: 'good' as Strength, posted: [] as string[] };
  const relay = createServer((request, response) => {
    const { method, headers, url } = request;
    const { strength } = signal;
    if (strength === 'none') return void response.destroy();
    if (strength === 'hotspot')
      return void response.setHeader('content-type', 'text/html').end('<h1>Welcome</h1>');
    const onward = forward(serverUrl + url, { method, headers }, (answer) => {
      if (method === 'POST')
        signal.posted.push(`${answer.statusCode} ${url!.split('?')[0].split('/').at(-1)}`);
      if (strength === 'one-way') response.destroy(void answer.resume());
      else answer.pipe(response.writeHead(answer.statusCode!, answer.headers));
    });
    request.pipe(onward.on('error', () => response.destroy()));
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  return Object.assign(signal, {
    url: `http://127.0.0.1:${(relay.address() as AddressInfo).port}`,
    stop: () => relay.close().closeAllConnections(),
  });
}
