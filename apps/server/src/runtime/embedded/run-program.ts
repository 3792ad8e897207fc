import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';

export interface SystemUser {
  uid: number;
  gid: number;
}

export interface RunOptions {
  runAs?: SystemUser;
  /** An open file that the program, and whatever it starts, gets as descriptor 3. */
  inherit?: number;
}

/** How long the output of a program that has ended may take to arrive. */
const drainMs = 250;

/** Runs a program to its end. `output` is what it printed, on one line. Rejects if it cannot be started. */
export async function runProgram(
  file: string,
  args: string[],
  { runAs, inherit }: RunOptions = {},
): Promise<{ status: number | null; output: string }> {
  const child = spawn(file, args, {
    // Another user may have no right to ours.
    cwd: path.parse(process.cwd()).root,
    ...runAs,
    // Not our whole environment: it may hold passwords, and PG… settings meant for another database.
    env: { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot, LC_ALL: 'C' },
    stdio: ['ignore', 'pipe', 'pipe', ...(inherit === undefined ? [] : [inherit])],
  });
  const pipes = [child.stdout!, child.stderr!];
  let output = '';
  for (const pipe of pipes) pipe.on('data', (chunk: Buffer) => (output += chunk.toString()));
  const drained = new Promise((resolve) => child.once('close', resolve));
  const [status] = (await once(child, 'exit')) as [number | null];
  // On Windows the server that pg_ctl starts inherits the pipes, so they do not close while it runs.
  await Promise.race([drained, pause(drainMs, undefined, { ref: false })]);
  for (const pipe of pipes) pipe.destroy();
  return { status, output: output.trim().replace(/\s*\n\s*/g, ' ') };
}
