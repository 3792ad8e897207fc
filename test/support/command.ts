import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import path from 'node:path';

export type Variables = Record<string, string | undefined>;

const main = path.resolve('dist/apps/server/src/main.js');

/** A new folder that goes when the test run ends. */
export const scratchFolder = () => mkdtempSync(path.join(process.env.FOOTPLATE_TEST_SCRATCH!, 'case-'));

/**
 * Starts the built `footplate` command, through `wrapper` if that is given. It inherits none of Footplate's
 * settings from the tester's shell.
 */
export function startCommand(args: string[], env: Variables = {}, wrapper: string[] = []) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(FOOTPLATE_.*|DATABASE_URL|EVENTSTORE_URL|PORT|HOST)$/.test(name),
  );
  const [program, ...rest] = [...wrapper, process.execPath, main, ...args];
  const child = spawn(program, rest, {
    cwd: scratchFolder(),
    env: { ...Object.fromEntries(inherited), ...env },
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const ended = once(child, 'close').then(([status]) => ({ status: status as number | null, ...output }));
  return { child, output, ended };
}

/** Runs the command to its end, and gives `{status, stdout, stderr}`. */
export function runCommand(args: string[], env: Variables = {}, stdin = '') {
  const { child, ended } = startCommand(args, env);
  child.stdin.on('error', () => undefined).end(stdin);
  return ended;
}
