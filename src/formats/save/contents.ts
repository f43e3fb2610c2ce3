import { SkerryError } from "../../core/errors.js";
import type { NumberArray } from "../../core/typed-arrays.js";
import { fromPlanes, toPlanes } from "./planes.js";

// The contents of a save: the length of some JSON, that JSON, and then the arrays that it stands in for, in its order.

export const MAX_CONTENT_BYTES = 1024 * 1024 * 1024;
const MAX_JSON_BYTES = 64 * 1024 * 1024;

const KINDS = new Map<string, { new (length: number): NumberArray; BYTES_PER_ELEMENT: number }>([
  ["u8", Uint8Array],
  ["u16", Uint16Array],
  ["u32", Uint32Array],
  ["i32", Int32Array],
  ["f32", Float32Array],
  ["f64", Float64Array],
]);

export function packContents(state: unknown): Uint8Array {
  const arrays: NumberArray[] = [];
  const text = JSON.stringify(state, (_, value) => {
    if (!ArrayBuffer.isView(value)) return value;
    arrays.push(value as NumberArray);
    return { $array: [...KINDS].find(([, kind]) => value instanceof kind)?.[0], length: (value as NumberArray).length };
  });
  const json = new TextEncoder().encode(text);
  const length = arrays.reduce((sum, { byteLength }) => sum + byteLength, 4 + json.length);
  if (length > MAX_CONTENT_BYTES || json.length > MAX_JSON_BYTES)
    throw new SkerryError("limit-exceeded", "save: the island holds more than the limit of 1 GB. Lower terrain.reach.");
  const contents = new Uint8Array(length);
  new DataView(contents.buffer).setUint32(0, json.length, true);
  contents.set(json, 4);
  let at = 4 + json.length;
  for (const values of arrays) {
    toPlanes(values, contents.subarray(at));
    at += values.byteLength;
  }
  return contents;
}

/** Throws a plain error if they make no sense. No array is made before its bytes are known to be there. */
export function unpackContents(contents: Uint8Array): unknown {
  const jsonLength = new DataView(contents.buffer, contents.byteOffset, contents.length).getUint32(0, true);
  if (jsonLength > MAX_JSON_BYTES) throw new Error("its list of parts is too long");
  let at = 4 + jsonLength;
  return JSON.parse(new TextDecoder().decode(contents.subarray(4, at)), (_, value) => {
    const Kind = KINDS.get(value?.$array);
    if (!Kind) return value;
    if (!(value.length * Kind.BYTES_PER_ELEMENT <= contents.length - at)) throw new Error("an array is missing");
    const values = new Kind(Number(value.length));
    fromPlanes(contents.subarray(at), values);
    at += values.byteLength;
    return values;
  });
}
