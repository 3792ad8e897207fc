import { get, type IncomingMessage } from 'node:http';
import { setTimeout as pause } from 'node:timers/promises';
import Fastify from 'fastify';
import { EventStream } from './event-stream.js';

test('sending waits for a reader who has stopped reading, and goes on when they do', async () => {
  const [count, data] = [1000, 'x'.repeat(100_000)];
  let sent = 0;
  const server = Fastify().get('/', async (_, reply) => {
    const stream = new EventStream(reply, '0', new AbortController().signal);
    for (; sent < count; sent++) await stream.send({ id: String(sent), data });
    stream.close();
  });
  const url = await server.listen({ host: '127.0.0.1', port: 0 });
  const response = await new Promise<IncomingMessage>((resolve) => get(url, { agent: false }, resolve));

  for (let before = -1; sent > before; await pause(100)) before = sent;
  expect(sent).toBeLessThan(count / 2);

  let bytes = 0;
  for await (const chunk of response) bytes += chunk.length;
  expect(bytes).toBeGreaterThan(count * data.length);
  await server.close();
});
