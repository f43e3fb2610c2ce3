/** The variables that are fields of an actor. */
export const FIELD_VARIABLES = ["x", "y", "z", "vx", "vy", "vz", "energy"] as const;
export const READ_ONLY_VARIABLES = ["slope", "age", "iteration", "index"];
export const BUILT_IN_VARIABLES = [...FIELD_VARIABLES, "altitude", ...READ_ONLY_VARIABLES];

/** The names that a rule's expressions may use, in the order of the array that holds their values. */
export function variableNames(parameters: Readonly<Record<string, number>>): string[] {
  return [...BUILT_IN_VARIABLES, ...Object.keys(parameters)];
}
