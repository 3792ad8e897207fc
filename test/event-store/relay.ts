import { once } from 'node:events';
import net from 'node:net';

/** A TCP relay in front of one node, to make the network fail. */
export async function startRelay(nodeUrl: string) {
  const [address, host, port] = /(?<=[/@])([\w.-]+):(\d+)(?=[/?]|$)/.exec(nodeUrl)!;
  const links = new Set<{ sockets: net.Socket[]; bytesToClient: number; silent: boolean }>();
  let away: false | 'refusing' | 'silent' = false;

  const server = net.createServer({ noDelay: true }, (client) => {
    if (away === 'refusing') return void client.resetAndDestroy();
    const node = net.connect({ host, port: Number(port), noDelay: true });
    const link = { sockets: [client, node], bytesToClient: Infinity, silent: away === 'silent' };
    links.add(link);
    const cut = () => links.delete(link) && link.sockets.forEach((socket) => socket.destroy());
    client.on('data', (bytes) => link.silent || node.write(bytes));
    node.on('data', (bytes) => {
      if ((link.bytesToClient -= bytes.length) < 0) cut();
      else if (!link.silent) client.write(bytes);
    });
    for (const socket of link.sockets) socket.on('error', cut).on('close', cut);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const cut = () => links.forEach(({ sockets }) => sockets.forEach((socket) => socket.destroy()));
  return {
    url: nodeUrl.replace(address, `127.0.0.1:${(server.address() as net.AddressInfo).port}`),
    cut,
    /** Cuts each open connection in place of passing on more than this much from the node. */
    cutAfter: (bytes: number) => links.forEach((link) => (link.bytesToClient = bytes)),
    refuse() {
      away = 'refusing';
      cut();
    },
    /** Drops all bytes and closes nothing. The connections of that time stay dead for good. */
    fallSilent() {
      away = 'silent';
      links.forEach((link) => (link.silent = true));
    },
    comeBack: () => void (away = false),
    stop() {
      cut();
      server.close();
    },
  };
}
