import { dataViewOf } from "../bytes.js";
import { damagedFileError } from "../errors.js";
import type { HeightmapFile } from "../heightmap.js";
import type { TiffDirectory } from "./directory.js";
import type { TiffLayout } from "./layout.js";
import { undoPredictor } from "./predictors.js";

/** A strip or a tile of a TIFF image. `left` and `top` are in pixels. */
interface Block {
  readonly left: number;
  readonly top: number;
  /** How many of the block's rows lie within the image. */
  readonly rows: number;
  /** The band that the block holds if each band is stored separately, and 0 otherwise. */
  readonly plane: number;
  readonly compressed: Uint8Array;
}

/** Decodes the first `channels` bands of a TIFF image, interleaved. Blocks that a sparse file omits are NaN. */
export function readSamples(
  file: HeightmapFile,
  directory: TiffDirectory,
  layout: TiffLayout,
  channels: number,
): Float32Array {
  const blocks = listBlocks(file, directory, layout, layout.separatePlanes ? channels : 1);
  const samples = new Float32Array(layout.width * layout.height * channels).fill(Number.NaN);
  const rowBytes = bytesPerRow(layout);
  const decompressed = new Uint8Array(rowBytes * layout.blockHeight);
  for (const block of blocks) {
    const length = layout.compression.decompress(block.compressed, decompressed);
    if (length < block.rows * rowBytes || length > decompressed.length) {
      throw damagedFileError(file, `its data at row ${block.top} unpacks to the wrong size`);
    }
    for (let row = 0; row < block.rows; row++) {
      const bytes = decompressed.subarray(row * rowBytes, (row + 1) * rowBytes);
      // TIFF's predictor stores each sample as a difference from the one to its left.
      undoPredictor(layout.predictor, bytes, layout);
      const start = ((block.top + row) * layout.width + block.left) * channels + block.plane;
      const columns = Math.min(layout.blockWidth, layout.width - block.left);
      copyRow(dataViewOf(bytes), layout, samples.subarray(start, start + columns * channels - block.plane), channels);
    }
  }
  return samples;
}

/** `stride` is the number of samples from one pixel to the next. */
function bytesPerRow({ blockWidth, stride, sampleBytes }: TiffLayout): number {
  return blockWidth * stride * sampleBytes;
}

/** Finds every block, and checks that the file has enough bytes for it, before any is decompressed. */
function listBlocks(file: HeightmapFile, directory: TiffDirectory, layout: TiffLayout, planes: number): Block[] {
  const { width, height, blockWidth, blockHeight, tiled, compression } = layout;
  // Some writers list tiles under the tags for strips.
  const asTiles = tiled && directory.numbers("tileOffsets").length > 0;
  const offsets = directory.numbers(asTiles ? "tileOffsets" : "stripOffsets");
  const byteCounts = directory.numbers(asTiles ? "tileByteCounts" : "stripByteCounts");
  const blocksAcross = Math.ceil(width / blockWidth);
  const blocksPerPlane = blocksAcross * Math.ceil(height / blockHeight);
  const count = blocksPerPlane * planes;
  if (Math.min(offsets.length, byteCounts.length) < count)
    throw damagedFileError(file, "some strips or tiles are not listed");

  const blocks: Block[] = [];
  // Blocks that overlap could make a small file decompress many times over, so their total is checked too.
  let unclaimedBytes = file.bytes.length;
  for (let i = 0; i < count; i++) {
    if (byteCounts[i] === 0) continue;
    const top = Math.floor((i % blocksPerPlane) / blocksAcross) * blockHeight;
    const rows = Math.min(blockHeight, height - top);
    const compressed = file.bytes.subarray(offsets[i], offsets[i] + byteCounts[i]);
    unclaimedBytes -= compressed.length;
    const tooShort =
      compressed.length !== byteCounts[i] || compressed.length * compression.maxRatio < rows * bytesPerRow(layout);
    if (tooShort || unclaimedBytes < 0) throw damagedFileError(file, `its data at row ${top} is missing`);
    blocks.push({
      left: (i % blocksAcross) * blockWidth,
      top,
      rows,
      plane: Math.floor(i / blocksPerPlane),
      compressed,
    });
  }
  return blocks;
}

function copyRow(row: DataView, layout: TiffLayout, target: Float32Array, channels: number): void {
  const { stride, sampleBytes, littleEndian, readSample } = layout;
  const bands = Math.min(stride, channels);
  for (let to = 0, from = 0; to < target.length; to += channels, from += stride) {
    for (let band = 0; band < bands; band++)
      target[to + band] = readSample(row, (from + band) * sampleBytes, littleEndian);
  }
}
