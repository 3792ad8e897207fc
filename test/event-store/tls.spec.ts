import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { openEventStoreDb } from '#event-store/eventstoredb/eventstoredb-store';
import { scratchFolder } from '../support/command.js';
import { StandInNode } from '../support/eventstoredb-stand-in.js';
import { idsOf, newEvent, wholeLog } from './events.js';

const password = 'p@ss:/?&%szó';
let node: StandInNode;
let authority: string;

const urlFor = (user: string, options = `tlsCAFile=${encodeURIComponent(authority)}`) =>
  `esdb://${user}localhost:${node.port}?${options}`;
const footplate = `footplate:${encodeURIComponent(password)}@`;

beforeAll(async () => {
  const folder = scratchFolder();
  const request = '-x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=localhost';
  const args = `req ${request} -addext subjectAltName=DNS:localhost -keyout key.pem -out ca.pem`.split(' ');
  execFileSync('openssl', args, { cwd: folder, stdio: 'pipe' });
  authority = path.join(folder, 'ca.pem');
  node = await new StandInNode(undefined, {
    key: readFileSync(path.join(folder, 'key.pem')),
    certificate: readFileSync(authority),
    users: { [`footplate:${password}`]: true, 'tickets:secret': false },
  }).start();
});
afterAll(() => node.stop());

test('it works over TLS, with a password that needs escaping', async () => {
  const store = await openEventStoreDb(urlFor(footplate));
  const event = newEvent();
  await store.append(event);
  expect(idsOf(await wholeLog(store).finally(() => store.close()))).toEqual([event.id]);
});

test.each([
  ['footplate:guess@', 'the user name or the password is wrong'],
  ['tickets:secret@', 'the URL must name a user who may read $all'],
  ['', 'the URL must name a user who may read $all'],
])('the credentials "%s" are refused with the reason', async (user, reason) => {
  await expect(openEventStoreDb(urlFor(user))).rejects.toThrow(reason);
});

test('a certificate from an unknown authority, or for another name, is refused', async () => {
  await expect(openEventStoreDb(urlFor(footplate, 'tls=true'))).rejects.toMatchObject({
    cause: { message: expect.stringMatching(/self.signed certificate/) },
  });
  await expect(openEventStoreDb(urlFor(footplate).replace('localhost', '127.0.0.1'))).rejects.toMatchObject({
    cause: { message: expect.stringContaining('does not match') },
  });
});
