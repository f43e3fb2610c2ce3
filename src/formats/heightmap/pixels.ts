import { fileError } from "./errors.js";
import type { Encoding, Heightmap, HeightmapFile } from "./heightmap.js";

/** Lossy compression and dithering make a grey pixel's channels differ by up to this fraction of white. */
const GREY_TOLERANCE = 8 / 255;
/** The fraction of pixels that may fail a test of the whole image, such as those of a small logo in a corner. */
const MAX_OUTLIER_FRACTION = 0.005;

/** A decoded image. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  /** 1 for grey, 2 for grey and alpha, 3 for RGB, 4 for RGBA. Heights ignore alpha. */
  readonly channels: number;
  /** Bits in each sample. */
  readonly bits: number;
  /** Row by row from the top, with the channels interleaved. */
  readonly samples: ArrayLike<number>;
  /** A description for people, such as "PNG, 16-bit grey". */
  readonly format: string;
}

/**
 * Both encodings read red, green and blue as one 24-bit count of steps above `baseHeight`, which is in metres.
 * `redRange` holds the red values of the heights that are found on Earth.
 */
const RGB_ENCODINGS = {
  mapbox: { title: "Mapbox Terrain-RGB", stepsPerMetre: 10, baseHeight: -10_000, redRange: [0, 2] },
  terrarium: { title: "Terrarium", stepsPerMetre: 256, baseHeight: -32_768, redRange: [85, 162] },
} as const;

type RgbEncoding = keyof typeof RGB_ENCODINGS;

/** Reads an image as heights, by the file's `encoding` option. Without that option, the image must be grey. */
export function heightsFromPixels(file: HeightmapFile, pixels: Pixels): Heightmap {
  const { width, height, channels, bits, format } = pixels;
  checkEncodingFits(file, format, channels >= 3 && bits === 8);
  if (file.encoding && file.encoding !== "grey") return decodeRgb(pixels, file.encoding);
  if (!file.encoding && isColoured(pixels)) {
    const cause = "the image is in colour, and colours can stand for heights in several ways";
    const remedy = `Set encoding to "mapbox", "terrarium" or "grey". The likeliest is "${likeliestEncoding(pixels)}"`;
    throw fileError(file, "ambiguous-file", cause, remedy);
  }
  return { width, height, values: greyLevels(pixels), format, inMetres: false, step: 1 };
}

/** Throws if the `encoding` option asks for RGB heights, and the image is not lossless 8-bit RGB. */
export function checkEncodingFits(file: HeightmapFile, format: string, hasExactRgb: boolean): void {
  if (!file.encoding || file.encoding === "grey" || hasExactRgb) return;
  const cause = `encoding "${file.encoding}" needs lossless 8-bit RGB, but this is ${format}`;
  throw fileError(file, "invalid-argument", cause, "Leave encoding out, or use the original PNG tile");
}

function decodeRgb({ width, height, channels, samples, format }: Pixels, encoding: RgbEncoding): Heightmap {
  const { title, stepsPerMetre, baseHeight } = RGB_ENCODINGS[encoding];
  const values = new Float32Array(width * height);
  for (let i = 0, at = 0; i < values.length; i++, at += channels) {
    const steps = (samples[at] << 16) | (samples[at + 1] << 8) | samples[at + 2];
    // Tile makers leave pixels with no data black, which would otherwise be a pit ten kilometres deep or more.
    values[i] = steps === 0 ? Number.NaN : (steps + baseHeight * stepsPerMetre) / stepsPerMetre;
  }
  return { width, height, values, format: `${format}, ${title}`, inMetres: true, step: 1 / stepsPerMetre };
}

/** The mean of the channels that vary, so that heights kept in one channel keep all their levels. */
function greyLevels(pixels: Pixels): Float32Array {
  const { width, height, channels, samples } = pixels;
  const colourChannels = channels < 3 ? [0] : [0, 1, 2];
  const varying = colourChannels.filter((channel) => channelVaries(pixels, channel));
  const used = varying.length > 0 ? varying : colourChannels;
  const values = new Float32Array(width * height);
  for (const channel of used) for (let i = 0; i < values.length; i++) values[i] += samples[i * channels + channel];
  for (let i = 0; i < values.length; i++) values[i] = Math.round(values[i] / used.length);
  return values;
}

function channelVaries({ channels, samples }: Pixels, channel: number): boolean {
  for (let at = channel; at < samples.length; at += channels) if (samples[at] !== samples[channel]) return true;
  return false;
}

function isColoured(pixels: Pixels): boolean {
  const tolerance = GREY_TOLERANCE * ((1 << pixels.bits) - 1);
  const isGrey = (red: number, green: number, blue: number): boolean =>
    Math.max(red, green, blue) - Math.min(red, green, blue) <= tolerance;
  return pixels.channels >= 3 && !nearlyAllPixels(pixels, isGrey);
}

function likeliestEncoding(pixels: Pixels): Encoding {
  const fits = (encoding: RgbEncoding): boolean => {
    const [lowest, highest] = RGB_ENCODINGS[encoding].redRange;
    return nearlyAllPixels(pixels, (red, green, blue) => (red >= lowest && red <= highest) || red + green + blue === 0);
  };
  return (pixels.bits === 8 && (["mapbox", "terrarium"] as const).find(fits)) || "grey";
}

function nearlyAllPixels(pixels: Pixels, passes: (red: number, green: number, blue: number) => boolean): boolean {
  const { width, height, channels, samples } = pixels;
  let outliers = 0;
  for (let at = 0; at < samples.length; at += channels) {
    if (!passes(samples[at], samples[at + 1], samples[at + 2])) outliers++;
  }
  return outliers <= MAX_OUTLIER_FRACTION * width * height;
}
