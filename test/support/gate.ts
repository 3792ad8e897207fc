import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';

/** A loopback relay in front of a test database, which can cut its connections or go silent like a lost cable. */
export async function startGate(databaseUrl: string) {
  let database = new URL(databaseUrl);
  const sockets = new Set<Socket>();
  let state: 'open' | 'refusing' | 'silent' = 'open';

  const server = createServer({ noDelay: true }, (near) => {
    if (state === 'refusing') return near.resetAndDestroy();
    const far = connect({ port: Number(database.port), host: database.hostname, noDelay: true });
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from.on('data', (bytes) => state === 'open' && to.write(bytes));
      from.on('error', () => undefined);
      from.on('close', () => sockets.delete(from) && to.destroy());
    }
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');

  const cut = () => sockets.forEach((socket) => socket.destroy());
  return {
    url: Object.assign(new URL(databaseUrl), { port: (server.address() as AddressInfo).port }).href,
    set(next: typeof state) {
      // Silence has swallowed bytes, so those connections cannot go on.
      if (next === 'refusing' || state === 'silent') cut();
      state = next;
    },
    /** As a failover moves an address. */
    leadTo(otherUrl: string) {
      database = new URL(otherUrl);
      cut();
    },
    stop() {
      cut();
      server.close();
    },
  };
}
