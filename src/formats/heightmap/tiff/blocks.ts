import { viewOf } from "../bytes.js";
import type { HeightmapFile } from "../heightmap.js";
import { damaged } from "../refusals.js";
import type { Directory } from "./directory.js";
import type { Layout } from "./layout.js";
import { undoPredictor } from "./predictors.js";

/** A strip or a tile. */
interface Block {
  readonly left: number;
  readonly top: number;
  /** Only those that lie within the image. */
  readonly rows: number;
  readonly plane: number;
  readonly stream: Uint8Array;
}

/** The first `channels` bands, pixel by pixel. Blocks that a sparse file leaves out are NaN. */
export function readSamples(file: HeightmapFile, directory: Directory, layout: Layout, channels: number): Float32Array {
  const blocks = listBlocks(file, directory, layout, layout.separatePlanes ? channels : 1);
  const samples = new Float32Array(layout.width * layout.height * channels).fill(Number.NaN);
  const rowBytes = bytesPerRow(layout);
  const expanded = new Uint8Array(rowBytes * layout.blockHeight);
  for (const block of blocks) {
    const length = layout.compression.expand(block.stream, expanded);
    if (length < block.rows * rowBytes || length > expanded.length) {
      throw damaged(file, `its data at row ${block.top} unpacks to the wrong size`);
    }
    for (let row = 0; row < block.rows; row++) {
      const bytes = expanded.subarray(row * rowBytes, (row + 1) * rowBytes);
      undoPredictor(layout.predictor, bytes, layout);
      const start = ((block.top + row) * layout.width + block.left) * channels + block.plane;
      const columns = Math.min(layout.blockWidth, layout.width - block.left);
      copyRow(viewOf(bytes), layout, samples.subarray(start, start + columns * channels - block.plane), channels);
    }
  }
  return samples;
}

function bytesPerRow({ blockWidth, stride, sampleBytes }: Layout): number {
  return blockWidth * stride * sampleBytes;
}

/** Finds every block, and makes sure that the file has the bytes for it, before any is expanded. */
function listBlocks(file: HeightmapFile, directory: Directory, layout: Layout, planes: number): Block[] {
  const { width, height, blockWidth, blockHeight, tiled, compression } = layout;
  // Some writers list tiles under the tags for strips.
  const asTiles = tiled && directory.numbers("tileOffsets").length > 0;
  const offsets = directory.numbers(asTiles ? "tileOffsets" : "stripOffsets");
  const lengths = directory.numbers(asTiles ? "tileByteCounts" : "stripByteCounts");
  const across = Math.ceil(width / blockWidth);
  const perPlane = across * Math.ceil(height / blockHeight);
  const count = perPlane * planes;
  if (Math.min(offsets.length, lengths.length) < count) throw damaged(file, "some strips or tiles are not listed");

  const blocks: Block[] = [];
  let unclaimedBytes = file.bytes.length;
  for (let i = 0; i < count; i++) {
    if (lengths[i] === 0) continue;
    const top = Math.floor((i % perPlane) / across) * blockHeight;
    const rows = Math.min(blockHeight, height - top);
    const stream = file.bytes.subarray(offsets[i], offsets[i] + lengths[i]);
    unclaimedBytes -= stream.length;
    const tooShort = stream.length !== lengths[i] || stream.length * compression.maxRatio < rows * bytesPerRow(layout);
    if (tooShort || unclaimedBytes < 0) throw damaged(file, `its data at row ${top} is missing`);
    blocks.push({ left: (i % across) * blockWidth, top, rows, plane: Math.floor(i / perPlane), stream });
  }
  return blocks;
}

function copyRow(row: DataView, layout: Layout, target: Float32Array, channels: number): void {
  const { stride, sampleBytes, littleEndian, readSample } = layout;
  const bands = Math.min(stride, channels);
  for (let to = 0, from = 0; to < target.length; to += channels, from += stride) {
    for (let band = 0; band < bands; band++)
      target[to + band] = readSample(row, (from + band) * sampleBytes, littleEndian);
  }
}
