import { readFile, stat } from 'node:fs/promises';
import { PublicKey } from '#evidence/notes/public-key';
import { longestNote } from '#evidence/notes/signed-note';
import { causeOf, codeOf, OperatorError } from '#database/errors';

/**
 * A key or a checkpoint as it was signed, undoing what saving it on Windows or pasting it from a letter
 * does: a byte-order mark, UTF-16, other line ends, and white space around lines and at either end.
 */
export async function readGivenText(file: string, option: string): Promise<string> {
  let bytes: Buffer;
  try {
    if ((await stat(file)).size > 2 * longestNote) throw new Error('it is too long');
    bytes = await readFile(file);
  } catch (error) {
    throw new OperatorError(`Cannot read ${option} ${file}: ${codeOf(error) ?? causeOf(error)}.`);
  }
  const marked = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
  let text: string;
  try {
    text = new TextDecoder(marked ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    // The one character outside ASCII is the signature's dash, which the Windows code pages agree on.
    text = bytes.toString('latin1').replaceAll('\x97', '—');
  }
  const lines = text.trim().split(/\r\n?|\n/);
  return `${lines.map((line) => line.trim()).join('\n')}\n`;
}

/** `given` is a public key itself, or a file that holds one on each line. */
export async function readGivenKeys(given: string): Promise<PublicKey[]> {
  const isFile = await stat(given).then(Boolean, () => false);
  const text = isFile || !given.includes('+') ? await readGivenText(given, '--key') : given;
  try {
    return text.trim().split(/\n+/).map(PublicKey.parse);
  } catch (error) {
    throw new OperatorError(`--key: ${causeOf(error)} "footplate key" prints it.`);
  }
}
