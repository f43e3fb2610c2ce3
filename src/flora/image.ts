/** Row 0 is v = 0. Colour is sRGB, and is not multiplied by alpha. */
export interface RgbaImage {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint8Array;
}

/** A lookup table from an sRGB byte to linear light. */
export const LINEAR_FROM_BYTE = Float32Array.from({ length: 256 }, (_, byte) =>
  byte <= 10 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4,
);

/** A bit mask that clears a texel's alpha, in either byte order. */
const [WITHOUT_ALPHA] = new Int32Array(Uint8Array.of(255, 255, 255, 0).buffer);
const LINEAR_STEPS = 4095;
const BYTE_FROM_LINEAR = Uint8Array.from({ length: LINEAR_STEPS + 1 }, (_, step) => {
  const linear = step / LINEAR_STEPS;
  return Math.round(255 * (linear <= 0.0031308 ? linear * 12.92 : 1.055 * linear ** (1 / 2.4) - 0.055));
});

/** Encodes linear light as an sRGB byte. */
export function byteFromLinear(linear: number): number {
  return BYTE_FROM_LINEAR[linear < 1 ? (linear * LINEAR_STEPS + 0.5) | 0 : LINEAR_STEPS];
}

export function createImage(width: number, height: number): RgbaImage {
  return { width, height, pixels: new Uint8Array(width * height * 4) };
}

/** The least power of two that holds a count. */
export function powerOfTwoFor(count: number): number {
  return 2 ** Math.max(0, Math.ceil(Math.log2(count)));
}

export function paste(target: RgbaImage, source: RgbaImage, left: number, bottom: number): void {
  const rowBytes = source.width * 4;
  for (let row = 0; row < source.height; row++) {
    const bytes = source.pixels.subarray(row * rowBytes, (row + 1) * rowBytes);
    target.pixels.set(bytes, ((bottom + row) * target.width + left) * 4);
  }
}

/** The next mip level, as a graphics card would make it. */
export function halve({ width, height, pixels }: RgbaImage): RgbaImage {
  const half = createImage(width / 2, height / 2);
  const rowBytes = width * 4;
  for (let y = 0, to = 0; y < height; y += 2) {
    for (let x = 0; x < width; x += 2) {
      for (let from = y * rowBytes + x * 4, end = from + 4; from < end; from++) {
        const sum = pixels[from] + pixels[from + 4] + pixels[from + rowBytes] + pixels[from + rowBytes + 4];
        half.pixels[to++] = (sum + 2) >> 2;
      }
    }
  }
  return half;
}

/**
 * Edge padding: gives each transparent texel the colour of a painted one nearby, so filtering leaves no dark fringe.
 */
export function bleedColour({ width, height, pixels }: RgbaImage): void {
  const texels = new Int32Array(pixels.buffer, pixels.byteOffset, width * height);
  for (let row = 0; row < height; row++) bleedLine(texels, row * width, 1, width);
  for (let column = 0; column < width; column++) bleedLine(texels, column, width, height);
}

/** Fills each run of untouched texels in a row or column from its nearer end. */
function bleedLine(texels: Int32Array, first: number, stride: number, count: number): void {
  for (let index = 0, last = -1; index <= count; index++) {
    const atEnd = index === count;
    if (atEnd ? last < 0 : texels[first + index * stride] === 0) continue;
    for (let gap = last + 1; gap < index; gap++) {
      const nearer = atEnd || (last >= 0 && gap - last < index - gap) ? last : index;
      texels[first + gap * stride] = texels[first + nearer * stride] & WITHOUT_ALPHA;
    }
    last = index;
  }
}
