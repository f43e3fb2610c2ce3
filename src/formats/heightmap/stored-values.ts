/** Beyond any height. Programs mark voids with the lowest or highest float, rounded in various ways. */
const ABSURD = 1e30;

/** Turns voids into NaN: the value that the file declares, and those that are customary without a word. */
export function markVoids(values: Float32Array, declared: number = Number.NaN): void {
  const declaredVoid = Math.fround(declared);
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    const customary = value === -32768 || value === -32767 || value === -9999 || Math.abs(value) > ABSURD;
    if (customary || value === declaredVoid) values[i] = Number.NaN;
  }
}

/** Floats often hold whole metres, and then have the same terraces as integers. */
export function stepOf(values: Float32Array): number {
  for (let i = 0; i < values.length; i++) if (values[i] > Math.floor(values[i])) return 0;
  return 1;
}
