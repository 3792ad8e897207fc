import { mediaTypeOf } from './media-type.js';

test.each([
  ['\xff\xd8\xff\xe1\0\x10Exif', 'image/jpeg'],
  ['\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'image/png'],
  ['RIFF\x0a\0\0\0WEBPVP8L', 'image/webp'],
  ['\0\0\0\x18ftypheic\0\0\0\0mif1heic', 'image/heic'],
  ['\0\0\0\x1cftypmif1\0\0\0\0mif1miafheix', 'image/heic'],
  ['%PDF-1.7\n', 'application/pdf'],
  ['\0\0\0\x1cftypmif1\0\0\0\0mif1avifmiaf', 'application/octet-stream'],
  ['RIFF\x0a\0\0\0WAVEfmt ', 'application/octet-stream'],
  ['<!doctype html>\n%PDF-1.7', 'application/octet-stream'],
  ['<svg xmlns="http://www.w3.org/2000/svg"/>', 'application/octet-stream'],
])('%j is %s', (beginning, mediaType) => {
  expect(mediaTypeOf(Buffer.from(beginning, 'latin1'))).toBe(mediaType);
});
