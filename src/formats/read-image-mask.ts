import { SkerryError } from "../core/errors.js";
import { readLatin1 } from "./heightmap/bytes.js";
import type { Pixels } from "./heightmap/pixels.js";
import { runCodec } from "./heightmap/run-codec.js";

const PNG_SIGNATURE = "\x89PNG";
const JPEG_SIGNATURE = "\xff\xd8";

/** A greyscale mask that was painted as an image: 0 to 255 for each pixel, row by row from the top. */
export interface ImageMask {
  readonly width: number;
  readonly height: number;
  readonly values: Uint8Array;
}

/** Reads a PNG or a JPEG as a mask. A pixel's value is its brightest channel times its opacity. */
export async function readImageMask(bytes: Uint8Array, name: string): Promise<ImageMask> {
  const file = { name, bytes, baseName: name };
  const head = readLatin1(bytes, 0, PNG_SIGNATURE.length);
  if (head === PNG_SIGNATURE)
    return toMask(await runCodec(async () => (await import("./heightmap/png.js")).decodePng, file));
  if (head.startsWith(JPEG_SIGNATURE))
    return toMask(await runCodec(async () => (await import("./heightmap/jpeg.js")).decodeJpeg, file));
  throw new SkerryError("unsupported-file", `${name}: this is not a PNG or a JPEG. Save it as one.`);
}

function toMask({ width, height, channels, bits, samples }: Pixels): ImageMask {
  const white = (1 << bits) - 1;
  const values = new Uint8Array(width * height);
  for (let pixel = 0, at = 0; pixel < values.length; pixel++, at += channels) {
    const brightness = channels < 3 ? samples[at] : Math.max(samples[at], samples[at + 1], samples[at + 2]);
    // With two or four channels, the last is alpha.
    const opacity = channels % 2 === 0 ? samples[at + channels - 1] / white : 1;
    values[pixel] = Math.round((255 * brightness * opacity) / white);
  }
  return { width, height, values };
}
