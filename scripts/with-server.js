import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

/** Runs `work(url, printed)` against a throwaway server, once that has printed what `ready` matches. */
export async function withServer(args, ready, work) {
  const folder = mkdtempSync(path.join(tmpdir(), 'footplate-'));
  const env = {
    PATH: process.env.PATH,
    PORT: '0',
    FOOTPLATE_LOG_LEVEL: 'warn',
    FOOTPLATE_DATA_DIR: path.join(folder, 'data'),
  };
  const server = spawn(process.execPath, [path.resolve('dist/apps/server/src/main.js'), 'serve', ...args], {
    cwd: folder,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(server, 'close');
  try {
    let printed = '';
    for await (const text of server.stdout.iterator({ destroyOnReturn: false })) {
      if (ready.test((printed += text))) break;
    }
    server.stdout.resume();
    const url = /ready at (http:\S+)/.exec(printed)?.[1];
    if (!url) throw new Error('The server did not start.');
    return await work(url, printed);
  } finally {
    server.kill();
    await ended;
    rmSync(folder, { recursive: true, force: true });
  }
}
