import jpeg from "jpeg-js";
import { dataViewOf } from "./bytes.js";
import { damagedFileError, unsupportedFileError } from "./errors.js";
import type { Heightmap, HeightmapFile } from "./heightmap.js";
import { checkSize } from "./limits.js";
import { checkEncodingFits, heightsFromPixels, type Pixels } from "./pixels.js";

/** A marker is this byte followed by a code (ITU-T T.81, table B.1). */
const MARKER_PREFIX = 0xff;
const FIRST_START_OF_FRAME = 0xc0;
const PROGRESSIVE_FRAME = 0xc2;
const LAST_START_OF_FRAME = 0xcf;
/** DHT, JPG and DAC have codes within the start-of-frame range, but start no frame. */
const NOT_START_OF_FRAME = [0xc4, 0xc8, 0xcc];
const FIRST_RESTART = 0xd0;
const LAST_RESTART = 0xd7;
const END_OF_IMAGE = 0xd9;
const START_OF_SCAN = 0xda;
/** Follows a 0xff in compressed data, to show that the 0xff starts no marker. */
const STUFFED_BYTE = 0;

const MARKER_BYTES = 2;
const LENGTH_BYTES = 2;
/** Byte offsets within a frame header's data. */
const FRAME_HEADER = { precision: 0, height: 1, width: 3, componentCount: 5 } as const;

/** Encoders write about ten scans. Each costs a pass over the whole image, however few bytes it has. */
const MAX_SCANS = 100;
/** Metadata comes in segments of 64 kB, so even a great deal of metadata needs few segments. */
const MAX_SEGMENTS = 10_000;
/** Even a blank image spends one bit on each block of 8 × 8. */
const MAX_PIXELS_PER_BYTE = 512;
/** The memory that jpeg-js needs for a colour image of the largest size that a heightmap may have. */
const MAX_DECODER_MEGABYTES = 1536;

interface Segment {
  readonly marker: number;
  /** The offset of the segment's data, after its marker and its length. */
  readonly start: number;
}

export function readJpeg(file: HeightmapFile): Heightmap {
  return heightsFromPixels(file, decodeJpeg(file));
}

export function decodeJpeg(file: HeightmapFile): Pixels {
  const format = checkFrame(file, listSegments(file));
  // JPEG is lossy, so it cannot hold heights that are packed into red, green and blue.
  const hasExactRgb = false;
  checkEncodingFits(file, format, hasExactRgb);
  const settings = { useTArray: true, formatAsRGBA: false, maxMemoryUsageInMB: MAX_DECODER_MEGABYTES } as const;
  const { width, height, data } = jpeg.decode(file.bytes, settings);
  return { width, height, channels: 3, bits: 8, samples: data, format };
}

/** Requires the end-of-image marker, because jpeg-js would read zeros in place of whatever is missing. */
function listSegments(file: HeightmapFile): Segment[] {
  const { bytes } = file;
  const segments: Segment[] = [];
  for (let at = bytes.indexOf(MARKER_PREFIX, MARKER_BYTES); at >= 0; at = bytes.indexOf(MARKER_PREFIX, at + 1)) {
    const marker = bytes[at + 1];
    if (marker === END_OF_IMAGE) return segments;
    // Stuffed bytes, fill bytes and restart markers have no length.
    const isRestart = marker >= FIRST_RESTART && marker <= LAST_RESTART;
    if (marker === STUFFED_BYTE || marker === MARKER_PREFIX || isRestart) continue;
    if (segments.length === MAX_SEGMENTS) throw damagedFileError(file, `it has more than ${MAX_SEGMENTS} segments`);
    segments.push({ marker, start: at + MARKER_BYTES + LENGTH_BYTES });
    // The length counts its own two bytes, but not the marker. This moves to the segment's last byte.
    const length = (bytes[at + 2] << 8) | bytes[at + 3];
    at += MARKER_BYTES + length - 1;
  }
  throw damagedFileError(file, "it ends before the image does");
}

/** Throws for a file that jpeg-js would misread or take too long over. Returns a description of the format. */
function checkFrame(file: HeightmapFile, segments: readonly Segment[]): string {
  const frames = segments.filter(({ marker }) => isStartOfFrame(marker));
  const scans = segments.filter(({ marker }) => marker === START_OF_SCAN).length;
  if (frames.length !== 1) throw damagedFileError(file, `it has ${frames.length} frame headers`);
  const { marker, start } = frames[0];
  const frame = dataViewOf(file.bytes.subarray(start));
  const [bits, height, width, channels] = [
    frame.getUint8(FRAME_HEADER.precision),
    frame.getUint16(FRAME_HEADER.height),
    frame.getUint16(FRAME_HEADER.width),
    frame.getUint8(FRAME_HEADER.componentCount),
  ];
  checkSize(file, width, height);
  if (marker > PROGRESSIVE_FRAME) throw unsupportedFileError(file, "a lossless or arithmetic-coded JPEG");
  if (bits !== 8) throw unsupportedFileError(file, `a ${bits}-bit JPEG`);
  if (channels !== 1 && channels !== 3)
    throw unsupportedFileError(file, `a JPEG with ${channels} channels, such as CMYK`);
  if (scans === 0 || scans > MAX_SCANS) throw damagedFileError(file, `it has ${scans} scans`);
  if (width * height > file.bytes.length * MAX_PIXELS_PER_BYTE) {
    throw damagedFileError(file, `it is too small to hold ${width} × ${height} pixels`);
  }
  return `JPEG, ${marker === PROGRESSIVE_FRAME ? "progressive" : "baseline"} ${channels === 1 ? "grey" : "colour"}`;
}

function isStartOfFrame(marker: number): boolean {
  return marker >= FIRST_START_OF_FRAME && marker <= LAST_START_OF_FRAME && !NOT_START_OF_FRAME.includes(marker);
}
