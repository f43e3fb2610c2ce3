import { viewOf } from "./bytes.js";
import type { Heightmap, HeightmapFile, RawBits } from "./heightmap.js";
import { checkSize } from "./limits.js";
import { inferLayout } from "./raw-layout.js";
import { markVoids, stepOf } from "./stored-values.js";

/** The most that one sample can count against a byte order. */
const WORST_JUMP = 1e6;
/** Floats in the wrong order are often this close to zero, which would pass for smooth. */
const VANISHING = 1e-20;

type SampleAt = (index: number) => number;

export function readRaw(file: HeightmapFile): Heightmap {
  const { width, height, bits } = inferLayout(file);
  checkSize(file, width, height);
  const values = new Float32Array(width * height);
  const little = sampleReader(file.bytes, bits, true);
  const big = sampleReader(file.bytes, bits, false);
  const order = file.byteOrder ?? (roughness(big, values.length) < roughness(little, values.length) ? "big" : "little");
  const sampleAt = order === "big" ? big : little;
  for (let i = 0; i < values.length; i++) values[i] = sampleAt(i);
  markVoids(values);
  const format = bits === 8 ? "RAW, 8-bit" : `RAW, ${bits === 32 ? "32-bit float" : "16-bit"}, ${order}-endian`;
  return { width, height, values, format, inMetres: false, step: stepOf(values) };
}

function sampleReader(bytes: Uint8Array, bits: RawBits, littleEndian: boolean): SampleAt {
  const view = viewOf(bytes);
  if (bits === 8) return (index) => bytes[index];
  if (bits === 16) return (index) => view.getUint16(index * 2, littleEndian);
  return (index) => view.getFloat32(index * 4, littleEndian);
}

function roughness(sampleAt: SampleAt, count: number): number {
  let total = 0;
  let previous = sampleAt(0);
  for (let i = 0; i < count; i++) {
    const sample = sampleAt(i);
    const jump = Math.abs(sample - previous);
    const plausible = jump < WORST_JUMP && (sample === 0 || Math.abs(sample) > VANISHING);
    total += plausible ? jump : WORST_JUMP;
    previous = sample;
  }
  return total;
}
