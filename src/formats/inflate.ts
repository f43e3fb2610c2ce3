import { Gunzip, Inflate, Unzlib } from "fflate";
import { finishTask, type Task } from "../core/task.js";

/** No Deflate stream grows by more than this, so a claim of more is false. */
export const MAX_DEFLATE_RATIO = 1032;

const INFLATERS = { gzip: Gunzip, zlib: Unzlib, raw: Inflate };
const SLICE_BYTES = 16_384;
/** Longer than any uncompressed Deflate block. Input that yields nothing for this long lies beyond the stream's end. */
const MAX_IDLE_BYTES = 131_072;

/** The container round a Deflate stream. */
export type Wrapping = keyof typeof INFLATERS;

/**
 * Inflates a slice at a time, and gives up as soon as more than `limit` bytes have come out, so that a
 * small stream cannot fill the memory. Returns how many came out. Without an `output` it only counts.
 */
export function inflateUpTo(limit: number, stream: Uint8Array, wrapping: Wrapping, output?: Uint8Array): number {
  return finishTask(inflateInSlices(limit, stream, wrapping, output));
}

/** `inflateUpTo` as a coroutine, which yields its progress after each slice. */
export function* inflateInSlices(
  limit: number,
  stream: Uint8Array,
  wrapping: Wrapping,
  output?: Uint8Array,
): Task<number> {
  let length = 0;
  let idleBytes = 0;
  const inflater = new INFLATERS[wrapping]((piece: Uint8Array) => {
    if (length + piece.length <= limit) output?.set(piece, length);
    if (piece.length > 0) idleBytes = 0;
    length += piece.length;
  });
  for (let start = 0; start < stream.length && length <= limit; start += SLICE_BYTES) {
    if (idleBytes >= MAX_IDLE_BYTES) throw new Error("its compressed data is followed by something else");
    idleBytes += SLICE_BYTES;
    inflater.push(stream.subarray(start, start + SLICE_BYTES), start + SLICE_BYTES >= stream.length);
    yield { stage: "inflating", fraction: start / stream.length };
  }
  return length;
}
