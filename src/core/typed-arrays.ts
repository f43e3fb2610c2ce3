export type NumberArray = Float64Array | Float32Array | Int32Array | Uint32Array | Uint16Array | Uint8Array;

export type ArrayTypeName = "f32" | "f64" | "i32" | "u32" | "u16" | "u8";

export const ARRAY_TYPES = new Map<ArrayTypeName, { new (length: number): NumberArray; BYTES_PER_ELEMENT: number }>([
  ["f32", Float32Array],
  ["f64", Float64Array],
  ["i32", Int32Array],
  ["u32", Uint32Array],
  ["u16", Uint16Array],
  ["u8", Uint8Array],
]);

export function arrayTypeNameOf(values: NumberArray): ArrayTypeName {
  return [...ARRAY_TYPES].filter(([, type]) => values instanceof type)[0][0];
}

/** Longer arrays grow by a smaller factor, since their spare room costs more than copying does. */
const LARGE_LENGTH = 100_000;

/** The array itself if it is long enough for `index`, or else a longer copy. */
export function withRoomFor<Values extends NumberArray>(values: Values, index: number): Values {
  if (index < values.length) return values;
  const ArrayType = values.constructor as new (length: number) => Values;
  const longer = new ArrayType(Math.max(64, Math.ceil((index + 1) * (index < LARGE_LENGTH ? 1.5 : 1.2))));
  longer.set(values);
  return longer;
}

/** The bytes of a buffer or of any view of one, or undefined for anything else. */
export function asBytes(value: unknown): Uint8Array | undefined {
  // `instanceof` would refuse a buffer from another frame. A detached one has no length, and counts as empty.
  const isView = ArrayBuffer.isView(value);
  if (!isView && Object.prototype.toString.call(value) !== "[object ArrayBuffer]") return undefined;
  if ((value as ArrayBuffer).byteLength === 0) return new Uint8Array(0);
  return isView
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value as ArrayBuffer);
}
