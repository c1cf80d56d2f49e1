import sharp from 'sharp';

/** Three bytes a pixel, row by row. */
export interface Picture {
  width: number;
  height: number;
  data: Buffer;
}

// The workers fill the cores already, and no file is read twice.
sharp.concurrency(1);
sharp.cache(false);

const toSharp = ({ data, width, height }: Picture) =>
  sharp(data, { raw: { width, height, channels: 3 } });

export async function decode(file: Buffer): Promise<Picture> {
  const { data, info } = await sharp(file)
    .removeAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, data };
}

/** Lossless WebP, at under half the size of the browser's PNG. */
export function toBaseline(picture: Picture): Promise<Buffer> {
  return toSharp(picture).webp({ lossless: true, quality: 100 }).toBuffer();
}

/** Quick to write, for a file that is not kept. */
export function toPng(picture: Picture): Promise<Buffer> {
  return toSharp(picture).png({ compressionLevel: 1 }).toBuffer();
}

export function isSame(one: Picture, other: Picture): boolean {
  return one.width === other.width && one.data.equals(other.data);
}

/** A pale copy, in red wherever the two differ or only one reaches, and how many pixels that is. */
export function differenceOf(one: Picture, other: Picture): Picture & { changed: number } {
  const width = Math.max(one.width, other.width);
  const height = Math.max(one.height, other.height);
  const [a, b] = [one.data, other.data];
  const data = Buffer.alloc(width * height * 3, Buffer.from([255, 0, 0]));
  let changed = width * height;

  for (let y = 0; y < Math.min(one.height, other.height); y++) {
    for (let x = 0, end = Math.min(one.width, other.width); x < end; x++) {
      const inA = (y * one.width + x) * 3;
      const inB = (y * other.width + x) * 3;
      if (a[inA] !== b[inB] || a[inA + 1] !== b[inB + 1] || a[inA + 2] !== b[inB + 2]) continue;
      const at = (y * width + x) * 3;
      data[at] = data[at + 1] = data[at + 2] = 192 + (a[inA + 1] >> 2);
      changed--;
    }
  }
  return { width, height, data, changed };
}
