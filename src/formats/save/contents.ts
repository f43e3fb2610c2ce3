import { SkerryError } from "../../core/errors.js";
import type { Task } from "../../core/task.js";
import { ARRAY_TYPES, arrayTypeNameOf, type NumberArray } from "../../core/typed-arrays.js";
import { shuffleBytes, unshuffleBytes } from "./planes.js";

export const MAX_CONTENT_BYTES = 1024 * 1024 * 1024;
const MAX_JSON_BYTES = 64 * 1024 * 1024;
/** The JSON comes after its own length, which is a 32-bit word. */
const JSON_START = 4;

/**
 * The contents of a save file: the island's state as JSON, and its typed arrays apart from it. In the JSON, each
 * `{ "$array": "f32", "length": 9 }` stands for the next of the arrays.
 */
export interface Contents {
  readonly json: string;
  readonly arrays: readonly NumberArray[];
}

/** The arrays are copied, so the state is free to change afterwards. */
export function toContents(state: unknown): Contents {
  const arrays: NumberArray[] = [];
  const json = JSON.stringify(state, (_, value) => {
    if (!ArrayBuffer.isView(value)) return value;
    const name = arrayTypeNameOf(value as NumberArray);
    // Not `slice`, which on one of Node's buffers makes no copy.
    const copy = new (ARRAY_TYPES.get(name) as typeof Float64Array)(value as NumberArray);
    arrays.push(copy);
    return { $array: name, length: copy.length };
  });
  return { json, arrays };
}

export function fromContents({ json, arrays }: Contents): unknown {
  let next = 0;
  return JSON.parse(json, (_, value) => (ARRAY_TYPES.has(value?.$array) ? arrays[next++] : value));
}

export function checkContentsSize({ json, arrays }: Contents): void {
  const refuse = (cause: string): never => {
    throw new SkerryError("limit-exceeded", `save: the island holds more than the limit of ${cause}.`);
  };
  const jsonBytes = new TextEncoder().encode(json).length;
  if (jsonBytes > MAX_JSON_BYTES) refuse("64 MB of JSON. Give its areas and strokes fewer points");
  if (packedLength(jsonBytes, arrays) > MAX_CONTENT_BYTES) refuse("1 GB. Lower terrain.reach");
}

/** Writes the length of the JSON, the JSON, and then each array, byte-shuffled so that it compresses better. */
export function* packContents({ json, arrays }: Contents): Task<Uint8Array> {
  const text = new TextEncoder().encode(json);
  const bytes = new Uint8Array(packedLength(text.length, arrays));
  new DataView(bytes.buffer).setUint32(0, text.length, true);
  bytes.set(text, JSON_START);
  let at = JSON_START + text.length;
  for (const values of arrays) {
    yield { stage: "packing", fraction: at / bytes.length };
    shuffleBytes(values, bytes.subarray(at));
    at += values.byteLength;
  }
  return bytes;
}

/** Throws a plain error if the bytes make no sense. An array is allocated only if its bytes are there. */
export function* unpackContents(bytes: Uint8Array): Task<Contents> {
  const jsonLength = new DataView(bytes.buffer, bytes.byteOffset, bytes.length).getUint32(0, true);
  if (jsonLength > MAX_JSON_BYTES) throw new Error("its list of parts is too long");
  const arraysStart = JSON_START + jsonLength;
  const json = new TextDecoder().decode(bytes.subarray(JSON_START, arraysStart));
  const arrays: NumberArray[] = [];
  let bytesLeft = bytes.length - arraysStart;
  JSON.parse(json, (_, value) => {
    const ArrayType = ARRAY_TYPES.get(value?.$array);
    if (!ArrayType) return value;
    bytesLeft -= value.length * ArrayType.BYTES_PER_ELEMENT;
    if (!(bytesLeft >= 0)) throw new Error("an array is missing");
    return arrays.push(new ArrayType(Number(value.length)));
  });
  let at = arraysStart;
  for (const values of arrays) {
    yield { stage: "unpacking", fraction: at / bytes.length };
    unshuffleBytes(bytes.subarray(at), values);
    at += values.byteLength;
  }
  return { json, arrays };
}

function packedLength(jsonBytes: number, arrays: Contents["arrays"]): number {
  return arrays.reduce((sum, { byteLength }) => sum + byteLength, JSON_START + jsonBytes);
}
