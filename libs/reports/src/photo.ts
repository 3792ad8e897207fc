import type { Photo } from './layout/document.js';

/** About 250 dots an inch across the page. */
const longestSide = 1600;
/** A little over what a 50-megapixel phone camera takes. */
const mostPixels = 64_000_000;
/** A progressive JPEG or an interlaced PNG is unpacked whole, not a strip at a time. */
const mostPixelsAtOnce = 13_000_000;
const signatures = [Buffer.from('ffd8ff', 'hex'), Buffer.from('89504e470d0a1a0a', 'hex')];

/**
 * A JPEG or PNG as a report shows it: upright, in sRGB, small enough to send, and without its metadata.
 * Null for any other file, and for a damaged or huge one, which a report only lists.
 *
 * Call it on the main thread. It does not block, and libvips must outlive the threads that load it.
 */
export async function preparePhoto(bytes: Uint8Array): Promise<Photo | null> {
  if (!signatures.some((signature) => signature.equals(bytes.subarray(0, signature.length)))) return null;
  const { default: sharp } = await import('sharp');
  sharp.cache(false);
  try {
    const image = sharp(bytes, { limitInputPixels: mostPixels, failOn: 'error' });
    const { isProgressive, width, height } = await image.metadata();
    if (isProgressive && width * height > mostPixelsAtOnce) return null;
    const { data, info } = await image
      .timeout({ seconds: 10 })
      .autoOrient()
      .resize(longestSide, longestSide, { fit: 'inside', withoutEnlargement: true })
      .flatten({ background: 'white' })
      .toColourspace('srgb')
      .jpeg({ quality: 85 })
      .toBuffer({ resolveWithObject: true });
    return { jpeg: data, width: info.width, height: info.height };
  } catch {
    return null;
  }
}
