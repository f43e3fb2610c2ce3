import { dataViewOf } from "./bytes.js";
import type { Heightmap, HeightmapFile, RawBits } from "./heightmap.js";
import { checkSize } from "./limits.js";
import { inferLayout } from "./raw-layout.js";
import { markNoData, quantisationStepOf } from "./stored-values.js";

/** The most that one sample adds to the roughness. An implausible sample adds exactly this. */
const MAX_DIFFERENCE = 1e6;
/** Floats read in the wrong byte order are often smaller than this, which would pass for smooth ground. */
const MIN_PLAUSIBLE_MAGNITUDE = 1e-20;

type SampleReader = (index: number) => number;

/** Reads a headerless RAW heightmap. Unless the byte order is given, the one that gives smoother ground is used. */
export function readRaw(file: HeightmapFile): Heightmap {
  const { width, height, bits } = inferLayout(file);
  checkSize(file, width, height);
  const values = new Float32Array(width * height);
  const readLittleEndian = createSampleReader(file.bytes, bits, true);
  const readBigEndian = createSampleReader(file.bytes, bits, false);
  const order =
    file.byteOrder ??
    (roughness(readBigEndian, values.length) < roughness(readLittleEndian, values.length) ? "big" : "little");
  const sampleAt = order === "big" ? readBigEndian : readLittleEndian;
  for (let i = 0; i < values.length; i++) values[i] = sampleAt(i);
  markNoData(values);
  const format = bits === 8 ? "RAW, 8-bit" : `RAW, ${bits === 32 ? "32-bit float" : "16-bit"}, ${order}-endian`;
  return { width, height, values, format, inMetres: false, step: quantisationStepOf(values) };
}

function createSampleReader(bytes: Uint8Array, bits: RawBits, littleEndian: boolean): SampleReader {
  const view = dataViewOf(bytes);
  if (bits === 8) return (index) => bytes[index];
  if (bits === 16) return (index) => view.getUint16(index * 2, littleEndian);
  return (index) => view.getFloat32(index * 4, littleEndian);
}

/** The sum of the absolute differences between consecutive samples. */
function roughness(sampleAt: SampleReader, count: number): number {
  let total = 0;
  let previous = sampleAt(0);
  for (let i = 0; i < count; i++) {
    const sample = sampleAt(i);
    const difference = Math.abs(sample - previous);
    const plausible = difference < MAX_DIFFERENCE && (sample === 0 || Math.abs(sample) > MIN_PLAUSIBLE_MAGNITUDE);
    total += plausible ? difference : MAX_DIFFERENCE;
    previous = sample;
  }
  return total;
}
