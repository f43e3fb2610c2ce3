import { Deflate } from "fflate";
import { messageOf } from "../../core/errors.js";
import { subtask, type Task } from "../../core/task.js";
import { inflateInSlices } from "../inflate.js";
import { type Contents, packContents, unpackContents } from "./contents.js";
import { HEADER_BYTES, readHeader, throwSaveError, writeHeader } from "./header.js";

// A save file is a header, and then its contents compressed by Deflate. docs/saves.md describes the format.
// A `Task` is a coroutine that yields its progress. `subtask` runs one as a part of the whole, between two fractions.

const DEFLATE_SLICE_BYTES = 131_072;

export interface SaveFile {
  readonly version: number;
  /** The island's state, as JSON and typed arrays. */
  readonly contents: Contents;
}

export function* encodeSaveFile({ version, contents }: SaveFile): Task<Uint8Array> {
  const packed = yield* subtask(packContents(contents), 0, 0.1);
  const pieces = yield* subtask(deflateInSlices(packed), 0.1, 1);
  const file = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, HEADER_BYTES));
  let at = HEADER_BYTES;
  for (const piece of pieces) {
    file.set(piece, at);
    at += piece.length;
  }
  writeHeader(file, { version, contentLength: packed.length });
  return file;
}

export function* decodeSaveFile(file: Uint8Array, latestVersion: number): Task<SaveFile> {
  const { version, contentLength } = readHeader(file, latestVersion);
  try {
    const packed = new Uint8Array(contentLength);
    const length = yield* subtask(inflateInSlices(contentLength, file.subarray(HEADER_BYTES), "raw", packed), 0, 0.8);
    if (length !== contentLength) throw new Error("its length is wrong");
    return { version, contents: yield* subtask(unpackContents(packed), 0.8, 1) };
  } catch (error) {
    return throwSaveError(`The save is not one that Skerry wrote: ${messageOf(error).slice(0, 80)}.`);
  }
}

function* deflateInSlices(bytes: Uint8Array): Task<Uint8Array[]> {
  const pieces: Uint8Array[] = [];
  const deflater = new Deflate({ level: 3 }, (piece) => pieces.push(piece));
  for (let start = 0; start < bytes.length; start += DEFLATE_SLICE_BYTES) {
    yield { stage: "compressing", fraction: start / bytes.length };
    const end = start + DEFLATE_SLICE_BYTES;
    deflater.push(bytes.subarray(start, end), end >= bytes.length);
  }
  return pieces;
}
