import sharp from 'sharp';
import { preparePhoto } from '#reports/photo';

const shades = { A: 0, B: 80, C: 160, D: 240 };

/** Four grey quarters, named row by row. */
function quarters(order: string, width: number, height: number) {
  const pixels = Buffer.alloc(width * height).map((_, index) => {
    const [x, y] = [index % width, Math.floor(index / width)];
    return shades[order[(y < height / 2 ? 0 : 2) + (x < width / 2 ? 0 : 1)]];
  });
  return sharp(pixels, { raw: { width, height, channels: 1 } });
}

async function orderOf(jpeg: Uint8Array) {
  const { data, info } = await sharp(jpeg).greyscale().raw().toBuffer({ resolveWithObject: true });
  const at = (x, y) => 'ABCD'[Math.round(data[y * info.height * info.width + x * info.width] / 80)];
  return at(0.25, 0.25) + at(0.75, 0.25) + at(0.25, 0.75) + at(0.75, 0.75);
}

const plain = (width: number, height: number, background = 'grey') =>
  sharp({ create: { width, height, channels: 4, background } });

describe.each(['jpeg', 'png'] as const)('a %s photo', (format) => {
  // How an upright ABCD is stored under each orientation, by the Exif standard's row 0 and column 0.
  it.each([
    [1, 'ABCD'],
    [2, 'BADC'],
    [3, 'DCBA'],
    [4, 'CDAB'],
    [5, 'ACBD'],
    [6, 'BDAC'],
    [7, 'DBCA'],
    [8, 'CADB'],
  ])('with orientation %i comes out upright', async (orientation, stored) => {
    const image = orientation > 4 ? quarters(stored, 32, 64) : quarters(stored, 64, 32);
    const photo = await preparePhoto(await image.withMetadata({ orientation }).toFormat(format).toBuffer());
    expect(photo).toMatchObject({ width: 64, height: 32 });
    expect(await orderOf(photo.jpeg)).toBe('ABCD');
    expect((await sharp(photo.jpeg).metadata()).exif).toBeUndefined();
  });

  it('is not shown when it is cut short', async () => {
    const whole = await quarters('ABCD', 800, 600).toFormat(format).toBuffer();
    expect(await preparePhoto(whole.subarray(0, whole.length / 2))).toBeNull();
    expect(await preparePhoto(whole.subarray(0, 12))).toBeNull();
  });
});

it('shrinks a large photo', async () => {
  expect(await preparePhoto(await plain(4000, 3000).jpeg().toBuffer())).toMatchObject({
    width: 1600,
    height: 1200,
  });
});

it('does not unpack a huge image', async () => {
  const image = sharp(Buffer.alloc(8100 * 8100), { raw: { width: 8100, height: 8100, channels: 1 } });
  expect(await preparePhoto(await image.toColourspace('b-w').png().toBuffer())).toBeNull();
});

it('does not unpack a large progressive image', async () => {
  expect(await preparePhoto(await plain(4000, 3500).jpeg({ progressive: true }).toBuffer())).toBeNull();
  expect(await preparePhoto(await plain(400, 350).jpeg({ progressive: true }).toBuffer())).not.toBeNull();
});

it('gives RGB, which PDF/A needs here, for CMYK, and white for transparency', async () => {
  const cmyk = await preparePhoto(await plain(8, 8).toColourspace('cmyk').jpeg().toBuffer());
  expect(await sharp(cmyk.jpeg).metadata()).toMatchObject({ space: 'srgb', channels: 3 });
  const clear = await preparePhoto(await plain(8, 8, '#00000000').png().toBuffer());
  expect([...(await sharp(clear.jpeg).raw().toBuffer()).subarray(0, 3)]).toEqual([255, 255, 255]);
});

it.each(['', '%PDF-1.7', '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>'])(
  'shows no other kind of file: %j',
  async (content) => expect(await preparePhoto(Buffer.from(content))).toBeNull(),
);
