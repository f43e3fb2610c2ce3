export type NumberArray = Float64Array | Float32Array | Int32Array | Uint32Array | Uint16Array | Uint8Array;

/** Past this, room to spare costs more than copying does. */
const LARGE = 100_000;

/** The array itself if it has a place for `index`, or else a longer copy. */
export function withRoomFor<Values extends NumberArray>(values: Values, index: number): Values {
  if (index < values.length) return values;
  const Kind = values.constructor as new (length: number) => Values;
  const longer = new Kind(Math.max(64, Math.ceil((index + 1) * (index < LARGE ? 1.5 : 1.2))));
  longer.set(values);
  return longer;
}

/** The bytes of a buffer or of any view of one, or undefined for anything else. */
export function asBytes(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return value instanceof ArrayBuffer ? new Uint8Array(value) : undefined;
}
