import type { Encoding, Heightmap, HeightmapFile } from "./heightmap.js";
import { refusal } from "./refusals.js";

/** Lossy compression and dithering part the channels of a grey picture by up to this share of white. */
const GREY_SPREAD = 8 / 255;
/** The share of pixels that may break a rule, such as those of a small mark in a corner. */
const STRAY_SHARE = 0.005;

export interface Pixels {
  readonly width: number;
  readonly height: number;
  /** Grey or red, green and blue, and then perhaps alpha, which is ignored. */
  readonly channels: number;
  readonly bits: number;
  readonly samples: ArrayLike<number>;
  readonly format: string;
}

/** Both count steps up from a floor, in 24 bits. `reds` spans the heights that are found on Earth. */
const RGB_ENCODINGS = {
  mapbox: { title: "Mapbox Terrain-RGB", stepsPerMetre: 10, floor: -10_000, reds: [0, 2] },
  terrarium: { title: "Terrarium", stepsPerMetre: 256, floor: -32_768, reds: [85, 162] },
} as const;

type RgbEncoding = keyof typeof RGB_ENCODINGS;

export function heightsFromPixels(file: HeightmapFile, pixels: Pixels): Heightmap {
  const { width, height, channels, bits, format } = pixels;
  checkEncodingFits(file, format, channels >= 3 && bits === 8);
  if (file.encoding && file.encoding !== "grey") return decodeRgb(pixels, file.encoding);
  if (!file.encoding && isColoured(pixels)) {
    const cause = "the image is in colour, and colours can stand for heights in several ways";
    const remedy = `Set encoding to "mapbox", "terrarium" or "grey". The likeliest is "${likeliestEncoding(pixels)}"`;
    throw refusal(file, "ambiguous-file", cause, remedy);
  }
  return { width, height, values: brightness(pixels), format, inMetres: false, step: 1 };
}

export function checkEncodingFits(file: HeightmapFile, format: string, hasExactRgb: boolean): void {
  if (!file.encoding || file.encoding === "grey" || hasExactRgb) return;
  const cause = `encoding "${file.encoding}" needs lossless 8-bit RGB, but this is ${format}`;
  throw refusal(file, "invalid-argument", cause, "Leave encoding out, or use the original PNG tile");
}

function decodeRgb({ width, height, channels, samples, format }: Pixels, encoding: RgbEncoding): Heightmap {
  const { title, stepsPerMetre, floor } = RGB_ENCODINGS[encoding];
  const values = new Float32Array(width * height);
  for (let i = 0, at = 0; i < values.length; i++, at += channels) {
    const steps = (samples[at] << 16) | (samples[at + 1] << 8) | samples[at + 2];
    // Tile makers leave voids black, which would otherwise be a pit ten kilometres deep or more.
    values[i] = steps === 0 ? Number.NaN : (steps + floor * stepsPerMetre) / stepsPerMetre;
  }
  return { width, height, values, format: `${format}, ${title}`, inMetres: true, step: 1 / stepsPerMetre };
}

/** The mean of the channels that vary, so that heights kept in one channel keep all their levels. */
function brightness(pixels: Pixels): Float32Array {
  const { width, height, channels, samples } = pixels;
  const colours = channels < 3 ? [0] : [0, 1, 2];
  const varying = colours.filter((channel) => varies(pixels, channel));
  const used = varying.length > 0 ? varying : colours;
  const values = new Float32Array(width * height);
  for (const channel of used) for (let i = 0; i < values.length; i++) values[i] += samples[i * channels + channel];
  for (let i = 0; i < values.length; i++) values[i] = Math.round(values[i] / used.length);
  return values;
}

function varies({ channels, samples }: Pixels, channel: number): boolean {
  for (let at = channel; at < samples.length; at += channels) if (samples[at] !== samples[channel]) return true;
  return false;
}

function isColoured(pixels: Pixels): boolean {
  const spread = GREY_SPREAD * ((1 << pixels.bits) - 1);
  const isGrey = (red: number, green: number, blue: number): boolean =>
    Math.max(red, green, blue) - Math.min(red, green, blue) <= spread;
  return pixels.channels >= 3 && !nearlyAll(pixels, isGrey);
}

function likeliestEncoding(pixels: Pixels): Encoding {
  const fits = (encoding: RgbEncoding): boolean => {
    const [lowest, highest] = RGB_ENCODINGS[encoding].reds;
    return nearlyAll(pixels, (red, green, blue) => (red >= lowest && red <= highest) || red + green + blue === 0);
  };
  return (pixels.bits === 8 && (["mapbox", "terrarium"] as const).find(fits)) || "grey";
}

function nearlyAll(pixels: Pixels, passes: (red: number, green: number, blue: number) => boolean): boolean {
  const { width, height, channels, samples } = pixels;
  let strays = 0;
  for (let at = 0; at < samples.length; at += channels) {
    if (!passes(samples[at], samples[at + 1], samples[at + 2])) strays++;
  }
  return strays <= STRAY_SHARE * width * height;
}
