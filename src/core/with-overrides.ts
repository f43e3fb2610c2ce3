/** A copy of `base` with the changes that are not undefined. */
export function withOverrides<Values extends object>(base: Values, changes: Partial<Values> = {}): Values {
  return { ...base, ...Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined)) };
}
