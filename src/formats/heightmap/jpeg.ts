import jpeg from "jpeg-js";
import { viewOf } from "./bytes.js";
import type { Heightmap, HeightmapFile } from "./heightmap.js";
import { checkSize } from "./limits.js";
import { checkEncodingFits, heightsFromPixels, type Pixels } from "./pixels.js";
import { damaged, unsupported } from "./refusals.js";

const PROGRESSIVE_FRAME = 0xc2;
const END_OF_IMAGE = 0xd9;
const START_OF_SCAN = 0xda;
/** Encoders write about ten. Each is a pass over the whole image, however few bytes it has. */
const MAX_SCANS = 100;
/** Metadata comes in segments of 64 kB, so even a great deal of it makes few. */
const MAX_SEGMENTS = 10_000;
/** Even a blank image spends one bit on each block of 8 × 8. */
const MAX_PIXELS_PER_BYTE = 512;
/** What jpeg-js needs for the largest colour image that `checkSize` lets through. */
const DECODER_MEGABYTES = 1536;

interface Segment {
  readonly marker: number;
  readonly start: number;
}

export function readJpeg(file: HeightmapFile): Heightmap {
  return heightsFromPixels(file, decodeJpeg(file));
}

export function decodeJpeg(file: HeightmapFile): Pixels {
  const format = checkFrame(file, listSegments(file));
  checkEncodingFits(file, format, false);
  const settings = { useTArray: true, formatAsRGBA: false, maxMemoryUsageInMB: DECODER_MEGABYTES } as const;
  const { width, height, data } = jpeg.decode(file.bytes, settings);
  return { width, height, channels: 3, bits: 8, samples: data, format };
}

/** Walks to the end marker, because jpeg-js would read zeros in place of whatever is missing. */
function listSegments(file: HeightmapFile): Segment[] {
  const { bytes } = file;
  const segments: Segment[] = [];
  for (let at = bytes.indexOf(0xff, 2); at >= 0; at = bytes.indexOf(0xff, at + 1)) {
    const marker = bytes[at + 1];
    if (marker === END_OF_IMAGE) return segments;
    // Stuffed bytes, padding and restart markers have no length.
    if (marker === 0 || marker === 0xff || (marker >= 0xd0 && marker <= 0xd7)) continue;
    if (segments.length === MAX_SEGMENTS) throw damaged(file, `it has more than ${MAX_SEGMENTS} segments`);
    segments.push({ marker, start: at + 4 });
    at += 1 + ((bytes[at + 2] << 8) | bytes[at + 3]);
  }
  throw damaged(file, "it ends before the image does");
}

/** Refuses what jpeg-js would misread or labour over, and describes the rest. */
function checkFrame(file: HeightmapFile, segments: readonly Segment[]): string {
  const frames = segments.filter(({ marker }) => marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker));
  const scans = segments.filter(({ marker }) => marker === START_OF_SCAN).length;
  if (frames.length !== 1) throw damaged(file, `it has ${frames.length} frame headers`);
  const { marker, start } = frames[0];
  const frame = viewOf(file.bytes.subarray(start));
  const [bits, height, width, channels] = [
    frame.getUint8(0),
    frame.getUint16(1),
    frame.getUint16(3),
    frame.getUint8(5),
  ];
  checkSize(file, width, height);
  if (marker > PROGRESSIVE_FRAME) throw unsupported(file, "a lossless or arithmetic-coded JPEG");
  if (bits !== 8) throw unsupported(file, `a ${bits}-bit JPEG`);
  if (channels !== 1 && channels !== 3) throw unsupported(file, `a JPEG with ${channels} channels, such as CMYK`);
  if (scans === 0 || scans > MAX_SCANS) throw damaged(file, `it has ${scans} scans`);
  if (width * height > file.bytes.length * MAX_PIXELS_PER_BYTE) {
    throw damaged(file, `it is too small to hold ${width} × ${height} pixels`);
  }
  return `JPEG, ${marker === PROGRESSIVE_FRAME ? "progressive" : "baseline"} ${channels === 1 ? "grey" : "colour"}`;
}
