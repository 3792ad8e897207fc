// What `npm start` runs. A "prestart" script would be skipped wherever npm's ignore-scripts is on.
import { spawnSync } from 'node:child_process';

// In a process of its own, so that the server does not carry the compilers in its memory.
const { status } = spawnSync(process.execPath, ['scripts/build.js'], { stdio: 'inherit' });
if (status !== 0) process.exit(status ?? 1);

// npm hands a signal to its shell, and some shells die of it without handing it on.
const shell = process.ppid;
setInterval(() => process.ppid === shell || process.kill(process.pid, 'SIGTERM'), 100).unref();

await import('../dist/apps/server/src/main.js');
