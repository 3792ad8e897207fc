import { inflateSync } from 'node:zlib';
import jsQR from 'jsqr';

const scale = 4;
const quiet = 40;

/** Paints the squares that a PDF's pages draw, and scans them. */
export function readQr(pdf: Buffer): string | undefined {
  const streams = [...pdf.toString('latin1').matchAll(/FlateDecode\n>>\nstream\n(.*?)\nendstream/gs)];
  const drawing = streams
    .map(([, data]) => inflateSync(Buffer.from(data, 'latin1')).toString('latin1'))
    .join('');
  const squares = [...drawing.matchAll(/^([\d.]+) ([\d.]+) ([\d.]+) \3 re$/gm)].map((match) =>
    match.slice(1).map((figure) => Number(figure) * scale),
  );
  const [left, top] = [0, 1].map((axis) => Math.min(...squares.map((square) => square[axis])) - quiet);
  const side = 100 * scale + 2 * quiet;
  const pixels = new Uint8ClampedArray(side * side * 4).fill(255);
  for (const [x, y, size] of squares) {
    for (let row = Math.round(y - top); row < Math.round(y - top + size); row++) {
      pixels.fill(0, (row * side + Math.round(x - left)) * 4, (row * side + Math.round(x - left + size)) * 4);
    }
  }
  return jsQR(pixels, side, side)?.data;
}
