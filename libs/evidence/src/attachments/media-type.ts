/** What a recorder's file is, and any other that is not a photo or a PDF. */
export const otherBytes = 'application/octet-stream';

const beginnings: [mediaType: string, pattern: RegExp][] = [
  ['image/jpeg', /^\xff\xd8\xff/],
  // eslint-disable-next-line no-control-regex -- the signature holds one
  ['image/png', /^\x89PNG\r\n\x1a\n/],
  ['image/webp', /^RIFF.{4}WEBPVP8/s],
  // The major brand, or a compatible one after the generic brands of ISO/IEC 23008-12.
  ['image/heic', /^.{4}ftyp(?:m[is]f1.{4}(?:.{4}){0,8}?)?he(?:i[cxms]|v[cxms])/s],
  ['application/pdf', /^%PDF-\d/],
];

export const extensionOf = (mediaType: string): string =>
  mediaType === otherBytes ? 'bin' : mediaType.slice(mediaType.indexOf('/') + 1);

/** Judged by the content alone. No type that a browser would run, such as HTML or SVG, can come out. */
export function mediaTypeOf(bytes: Buffer): string {
  const beginning = bytes.toString('latin1', 0, 64);
  return beginnings.find(([, pattern]) => pattern.test(beginning))?.[0] ?? otherBytes;
}

/** What would end a header, make a path, hide an extension, or be refused by Windows. */
const unsafe = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}/\\:*?"<>|]/gu;

/** The name, as far as every file system takes it. Accents stay. */
export const safeFileName = (name: string): string => name.replace(unsafe, '_').replace(/[. ]$/, '_');
