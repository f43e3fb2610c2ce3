/** Programs mark no data with the lowest or highest float, rounded in various ways. Those all exceed this. */
const MAX_VALID_MAGNITUDE = 1e30;

/** Replaces no-data values with NaN: the value that the file declares, and those that are used by convention. */
export function markNoData(values: Float32Array, declared: number = Number.NaN): void {
  const declaredNoData = Math.fround(declared);
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    const isConventionalNoData =
      value === -32768 || value === -32767 || value === -9999 || Math.abs(value) > MAX_VALID_MAGNITUDE;
    if (isConventionalNoData || value === declaredNoData) values[i] = Number.NaN;
  }
}

/** 1 if every value is whole, and 0 otherwise. Floats often hold whole metres, which make stair steps on slopes. */
export function quantisationStepOf(values: Float32Array): number {
  for (let i = 0; i < values.length; i++) if (values[i] > Math.floor(values[i])) return 0;
  return 1;
}
