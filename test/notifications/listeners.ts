import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { type ParsedMail, simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { Webhook } from 'standardwebhooks';

/** A receiver on loopback that checks signatures with the specification's own library. */
export async function webhookListener(name: string) {
  const secret = `whsec_${randomBytes(32).toString('base64')}`;
  const listener = {
    /** What it answers; null leaves the request hanging. */
    status: 204 as number | null,
    headers: {} as Record<string, string>,
    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- tests assert the shape
    calls: [] as { id: string; at: number; status: number | null; raw: string; body: any }[],
    taken: () => listener.calls.filter(({ status }) => status === 204).map(({ body }) => body),
    settings: { name, url: '', secret },
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
  const server = createServer(async (request, response) => {
    const raw = await text(request);
    const body = new Webhook(secret).verify(raw, request.headers as Record<string, string>);
    const { status } = listener;
    listener.calls.push({ id: String(request.headers['webhook-id']), at: Date.now(), status, raw, body });
    if (status) response.writeHead(status, { location: '/elsewhere', ...listener.headers }).end();
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  listener.settings.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/hooks/private-path`;
  return listener;
}

/** A mail server on loopback that wants a password. `refusals` gives an address its SMTP code. */
export async function mailListener() {
  const letters: { recipients: string[]; mail: ParsedMail }[] = [];
  const refusals = new Map<string, number>();
  /** The answer to the final dot waits for this. */
  const filter = { done: Promise.resolve() };
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    allowInsecureAuth: true,
    closeTimeout: 100,
    socketTimeout: 300_000,
    onAuth: ({ username, password }, _, done) =>
      password === 'mail password' ? done(null, { user: username }) : done(new Error('Wrong password')),
    onRcptTo({ address }, _, done) {
      const responseCode = refusals.get(address);
      done(responseCode ? Object.assign(new Error('Not here'), { responseCode }) : undefined);
    },
    async onData(stream, { envelope }, done) {
      const recipients = envelope.rcptTo.map(({ address }) => address);
      letters.push({ recipients, mail: await simpleParser(stream) });
      await filter.done;
      done();
    },
  }).on('error', () => undefined);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const settings = {
    host: '127.0.0.1',
    port: (server.server.address() as AddressInfo).port,
    security: 'none',
    username: 'footplate',
    password: 'mail password',
    from: 'footplate@railway.example',
  };
  return {
    letters,
    refusals,
    filter,
    settings,
    close: () => new Promise<void>((done) => server.close(done)),
  };
}
