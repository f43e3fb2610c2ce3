/** The keys and array indices that lead from the root of a JSON document to a value. */
export type JsonPath = readonly (string | number)[];

/** Gives the line and column of the key or item at a path, or of the nearest thing that encloses it. */
export type Locate = (path: JsonPath) => string;

/** " (line 3, column 7)" for a value that was read from a file, and nothing for one that was not. */
export function locationSuffix(path: JsonPath, locate?: Locate): string {
  return locate ? ` (${locate(path)})` : "";
}
