import type { Client } from './client.js';

/** Opens a live stream and gathers its messages. `lastId` is what an EventSource would resume from. */
export async function listen({ url, token }: Client, path: string, headers = {}) {
  const leaving = new AbortController();
  const response = await fetch(`${url}/api/v1${path}`, {
    headers: { authorization: `Bearer ${token}`, ...headers },
    signal: leaving.signal,
  });
  const stream = {
    response,
    messages: [],
    lastId: '',
    ended: Promise.resolve(),
    close: () => leaving.abort(),
  };

  async function gather() {
    let rest = '';
    for await (const text of response.body!.pipeThrough(new TextDecoderStream())) {
      const blocks = (rest + text).split('\n\n');
      rest = blocks.pop()!;
      for (const block of blocks) {
        stream.lastId = /^id: (.*)/m.exec(block)?.[1] ?? stream.lastId;
        const data = /^data: (.*)/ms.exec(block)?.[1];
        if (data) stream.messages.push(JSON.parse(data));
      }
    }
  }
  if (response.ok)
    stream.ended = gather().catch((error) => (leaving.signal.aborted ? undefined : Promise.reject(error)));
  return stream;
}
