import { SkerryError } from "../core/errors.js";
import { charactersOf } from "./heightmap/bytes.js";
import type { Pixels } from "./heightmap/pixels.js";
import { runCodec } from "./heightmap/run-codec.js";

/** How much paint there is on each pixel of an image, from 0 to 255, row by row from the top. */
export interface Painting {
  readonly width: number;
  readonly height: number;
  readonly values: Uint8Array;
}

/** Reads a PNG or a JPEG. Paint of any colour counts by its brightest channel, and by how opaque it is. */
export async function readPainting(bytes: Uint8Array, name: string): Promise<Painting> {
  const file = { name, bytes, baseName: name };
  const head = charactersOf(bytes, 0, 4);
  if (head === "\x89PNG")
    return toPaint(await runCodec(async () => (await import("./heightmap/png.js")).decodePng, file));
  if (head.startsWith("\xff\xd8"))
    return toPaint(await runCodec(async () => (await import("./heightmap/jpeg.js")).decodeJpeg, file));
  throw new SkerryError("unsupported-file", `${name}: this is not a PNG or a JPEG. Save it as one.`);
}

function toPaint({ width, height, channels, bits, samples }: Pixels): Painting {
  const white = (1 << bits) - 1;
  const values = new Uint8Array(width * height);
  for (let pixel = 0, at = 0; pixel < values.length; pixel++, at += channels) {
    const brightness = channels < 3 ? samples[at] : Math.max(samples[at], samples[at + 1], samples[at + 2]);
    const opacity = channels % 2 === 0 ? samples[at + channels - 1] / white : 1;
    values[pixel] = Math.round((255 * brightness * opacity) / white);
  }
  return { width, height, values };
}
