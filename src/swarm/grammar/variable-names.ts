/** The variables that are stored fields of an actor, a member of a swarm. */
export const FIELD_VARIABLES = ["x", "y", "z", "vx", "vy", "vz", "energy"] as const;
/** `slope` is the ground's, `age` is in iterations, and `index` numbers the actors that one symbol of a rule makes. */
export const READ_ONLY_VARIABLES = ["slope", "age", "iteration", "index"];
/** `altitude` is the height above the ground. */
export const BUILT_IN_VARIABLES = [...FIELD_VARIABLES, "altitude", ...READ_ONLY_VARIABLES];

/** The names that a rule's expressions may use, in the order of the array that holds their values. */
export function variableNames(parameters: Readonly<Record<string, number>>): string[] {
  return [...BUILT_IN_VARIABLES, ...Object.keys(parameters)];
}
