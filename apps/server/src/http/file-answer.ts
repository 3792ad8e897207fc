import { Readable } from 'node:stream';
import { StreamableFile } from '@nestjs/common';

/** What would end a header, make a path, hide an extension, or be refused by Windows. */
const unsafe = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}/\\:*?"<>|]/gu;

/** The name, as far as every file system takes it. Accents stay. */
export const safeFileName = (name: string): string => name.replace(unsafe, '_').replace(/[. ]$/, '_');

/** RFC 6266, with a name without accents for clients that know only the older form. */
export function dispositionOf(how: 'inline' | 'attachment', name: string): string {
  const safe = safeFileName(name);
  const plain = safe
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^ -~]|[%;]/gu, '_');
  const encoded = encodeURIComponent(safe).replace(/['()]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return `${how}; filename="${plain}"${plain === safe ? '' : `; filename*=UTF-8''${encoded}`}`;
}

/** Waits for the first chunk, so that a failure until then is still answered as a problem. */
export async function streamedFile(
  chunks: AsyncGenerator<Buffer>,
  options: StreamableFile['options'],
): Promise<StreamableFile> {
  const first = await chunks.next();
  const stream = Readable.from(chunks, { objectMode: false });
  if (!first.done) stream.unshift(first.value);
  return new StreamableFile(stream, options);
}
