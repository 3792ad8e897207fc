import { bodyOf } from '../support/client.js';
import { runCommand, scratchFolder } from '../support/command.js';
import { registerVehicle } from '../support/railway.js';
import { startServer } from '../support/server.js';

test('footplate key prints the key, warns while its file is lost, and replaces it', async () => {
  const server = await startServer();
  const depot = await server.as('depot');
  await registerVehicle(depot);
  const key = bodyOf(await depot.get('/evidence/key'), 200).trim();
  await server.stop();
  expect(await server.run(['key'])).toEqual({ status: 0, stdout: `${key}\n`, stderr: '' });

  const lost = { ...server.env, FOOTPLATE_KEYS_DIR: scratchFolder() };
  expect(await runCommand(['key'], lost)).toEqual({
    status: 0,
    stdout: `${key}\n`,
    stderr: expect.stringMatching(/^WARNING: \S+evidence\.pem is missing/),
  });

  const renewed = await runCommand(['key', '--replace', key], lost);
  expect(renewed.status).toBe(0);
  expect(renewed.stdout.trim()).not.toBe(key);
  expect(await runCommand(['key'], lost)).toEqual({ status: 0, stdout: renewed.stdout, stderr: '' });
});
