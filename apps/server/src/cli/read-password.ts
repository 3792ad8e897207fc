import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { OperatorError } from '#database/errors';

/** Asks twice without echo on a terminal. Otherwise takes the one line on standard input. */
export async function readPassword(): Promise<string> {
  if (process.stdin.isTTY) return askTwice();
  const password = decode(await buffer(process.stdin)).replace(/[\r\n]+$/, '');
  if (password === '') throw new OperatorError('Give the password on standard input, or use --generate.');
  if (/[\r\n\0]/.test(password))
    throw new OperatorError('The password on standard input must be one line of UTF-8.');
  return password;
}

/** A password misread from another encoding could never be typed again. */
function decode(bytes: Buffer): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    throw new OperatorError('The password on standard input must be one line of UTF-8.');
  }
}

async function askTwice(): Promise<string> {
  const noEcho = new Writable({ write: (_chunk, _encoding, done) => done() });
  const terminal = createInterface({ input: process.stdin, output: noEcho, terminal: true, historySize: 0 });
  const lines = terminal[Symbol.asyncIterator]();
  const ask = async (prompt: string): Promise<string> => {
    process.stderr.write(prompt);
    const line = await lines.next();
    process.stderr.write('\n');
    if (line.done) throw new OperatorError('No password was given.');
    return line.value;
  };
  try {
    const password = await ask('Password: ');
    if ((await ask('Again: ')) !== password) throw new OperatorError('The two passwords differ.');
    return password;
  } finally {
    terminal.close();
  }
}
