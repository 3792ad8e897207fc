import { once } from 'node:events';
import { mkdirSync, readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { version } from '../../package.json';
import { runCommand, scratchFolder } from '../support/command.js';
import { createDatabase, query } from '../support/database.js';
import { expectOneLine } from '../support/one-line.js';

describe('the footplate command', () => {
  it('gives its version and its commands', async () => {
    expect(await runCommand(['--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
    const help = await runCommand(['--help']);
    expect(help.status).toBe(0);
    for (const name of ['serve', 'user', 'rebuild', 'backup', 'restore']) {
      expect(help.stdout).toMatch(new RegExp(`^  ${name} `, 'm'));
    }
  });

  it.each([
    [['serv'], {}, /unknown command 'serv'.*serve/],
    [['serve', '--dem'], {}, /unknown option '--dem'/],
    [['backup'], {}, /missing required argument 'file'/],
    [['serve'], { PORT: 'http' }, /PORT must be a whole number/],
  ])('answers %j with %j in one line', async (args, env, cause) => {
    expectOneLine(await runCommand(args, env), cause);
  });

  it('explains a busy port before it creates anything', async () => {
    const holder = createServer().listen(0, '127.0.0.1');
    await once(holder, 'listening');
    const env = { PORT: `${holder.address().port}`, FOOTPLATE_DATA_DIR: scratchFolder() };
    expectOneLine(await runCommand(['serve'], env).finally(() => holder.close()), /Port \d+ .* is in use/);
    expect(readdirSync(env.FOOTPLATE_DATA_DIR)).toEqual([]);
  });

  it('does not make an empty database in a mistyped data folder to back it up', async () => {
    const FOOTPLATE_DATA_DIR = scratchFolder();
    expectOneLine(await runCommand(['backup', 'copy'], { FOOTPLATE_DATA_DIR }), /holds no database/);
  });

  it('names the demo’s folder when only that holds a database', async () => {
    const FOOTPLATE_DATA_DIR = scratchFolder();
    mkdirSync(`${FOOTPLATE_DATA_DIR}/demo/postgres`, { recursive: true });
    expectOneLine(await runCommand(['key'], { FOOTPLATE_DATA_DIR }), /demo's folder is \S+\/demo\./);
  });

  it('says when a command that writes has made a new database', async () => {
    const env = { FOOTPLATE_DATA_DIR: scratchFolder() };
    const add = (name) =>
      runCommand(['user', 'add', name, '--name', name, '--roles', 'depot', '--generate'], env);
    const said = `Created a new database in ${env.FOOTPLATE_DATA_DIR}.`;
    expect(await add('first')).toMatchObject({ status: 0, stderr: expect.stringContaining(said) });
    expect(await add('second')).toMatchObject({ status: 0, stderr: expect.not.stringContaining(said) });
  });

  it('explains a wrong database password without showing it', async () => {
    const url = Object.assign(new URL(await createDatabase()), { password: 'titok' });
    const ended = await runCommand(['backup', 'copy'], { DATABASE_URL: url.href });
    expectOneLine(ended, /DATABASE_URL.*password authentication failed/);
    expect(ended.stderr).not.toContain('titok');
  });

  it('refuses a database that cannot hold ő', async () => {
    const DATABASE_URL = await createDatabase(
      "TEMPLATE template0 ENCODING 'LATIN1' LOCALE_PROVIDER libc LOCALE 'C'",
    );
    expectOneLine(await runCommand(['backup', 'copy'], { DATABASE_URL }), /LATIN1.*UTF8/);
  });

  it("leaves a newer version's database alone", async () => {
    const DATABASE_URL = await createDatabase();
    await query(DATABASE_URL, "CREATE TABLE migrations AS SELECT 'Later1990000000000' AS name");
    expectOneLine(await runCommand(['backup', 'copy'], { DATABASE_URL }), /newer Footplate/);
    expect(await query(DATABASE_URL, "SELECT to_regclass('events') AS events")).toEqual([{ events: null }]);
  });
});
