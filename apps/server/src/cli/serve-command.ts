import { once } from 'node:events';
import { type AddressInfo, createServer, isIPv6 } from 'node:net';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { causeOf, codeOf, OperatorError } from '#database/errors';
import { Accounts } from '#identity/accounts';
import { demoEnvironment, type Environment, readEnvironment } from '../runtime/environment.js';
import { Postgres } from '../runtime/postgres.js';
import { Startup } from '../runtime/startup.js';
import { stopSignal } from './stop-signal.js';

/** How long requests under way, and live streams, may hold up a stop. */
const drainMs = 5000;

export async function serve({ demo }: { demo?: boolean }): Promise<void> {
  const environment = demo ? demoEnvironment(readEnvironment()) : readEnvironment();
  const stop = stopSignal();
  const stopped = once(stop, 'abort');
  await refuseBusyPort(environment);
  const { createApp } = await import('../app.js');
  const startup = new Startup('serve', environment, stop);
  // Stopping in order, even after a fault of ours, leaves no embedded database running.
  const crashed = new Promise<never>((_, reject) =>
    process.on('uncaughtException', (err) => {
      startup.log.fatal({ err }, 'Stopping after an unexpected error');
      reject(err);
    }),
  );
  crashed.catch(() => undefined);

  let app: NestFastifyApplication | undefined;
  try {
    app = await createApp(startup);
    const demoAccounts = demo ? await fillAndDescribeDemo(app) : [];
    await createAdmin(app, environment);
    await app.listen(environment.port, environment.host);
    console.log(
      [`Footplate is ready at ${addressOf(app)}`, app.get(Postgres).storage, ...demoAccounts].join('\n'),
    );
    await Promise.race([stopped, crashed]);
  } finally {
    await (app ? drain(app) : Promise.resolve()).finally(() => startup.close());
  }
}

/** Found out before the first start's work, and in plainer words than Nest's. */
async function refuseBusyPort({ host, port }: Environment): Promise<void> {
  const probe = createServer().listen(port, host);
  try {
    await once(probe, 'listening');
  } catch (error) {
    throw new OperatorError(
      codeOf(error) === 'EADDRINUSE'
        ? `Port ${port} on ${host} is in use. Stop what listens there, or set PORT.`
        : `Cannot listen on HOST ${host}, PORT ${port}: ${causeOf(error)}`,
    );
  }
  probe.on('connection', (socket) => socket.destroy());
  await once(probe.close(), 'close');
}

/** The password is printed at once, so that it is not lost if the start fails later. */
async function createAdmin(app: NestFastifyApplication, { adminPassword }: Environment): Promise<void> {
  try {
    const generated = await app.get(Accounts).ensureAdmin(adminPassword);
    if (generated) console.log(`Sign in as admin with the password ${generated} (shown only this once).`);
  } catch (error) {
    throw new OperatorError(`Cannot create admin (FOOTPLATE_ADMIN_PASSWORD): ${causeOf(error)}`);
  }
}

async function fillAndDescribeDemo(app: NestFastifyApplication): Promise<string[]> {
  const { fillDemo } = await import('../demo/fill-demo.js');
  const accounts = await fillDemo(app);
  const row = (username: string, password: string, roles: string): string =>
    `  ${username.padEnd(14)} ${password.padEnd(22)} ${roles}`;
  return [
    '\nThis is a demo: its railway, people and entries are made up. The API is at /docs. Sign in as:\n',
    row('username', 'password', 'roles'),
    ...accounts.map(({ username, password, roles }) => row(username, password, roles.join(', '))),
  ];
}

function addressOf(app: NestFastifyApplication): string {
  const { address, port } = app.getHttpServer().address() as AddressInfo;
  if (address === '0.0.0.0' || address === '::') return `http://localhost:${port}`;
  return `http://${isIPv6(address) ? `[${address}]` : address}:${port}`;
}

async function drain(app: NestFastifyApplication): Promise<void> {
  const server = app.getHttpServer();
  // A kept-alive connection falls idle only when its last answer has gone out.
  const sweep = setInterval(() => server.closeIdleConnections(), 50);
  const cutOff = setTimeout(() => server.closeAllConnections(), drainMs);
  await app.close().finally(() => [sweep, cutOff].forEach(clearTimeout));
}
