import type { Snapshot } from "./snapshot.js";

/** Keys and columns may be added within a version, but never changed or taken away. */
const EXPORT_VERSION = 1;

/** File names, each with its bytes. */
export type ExportedFiles = Record<string, Uint8Array>;

/** The keys that every exported JSON file begins with. */
export function headerOf({ name, seed, north, bounds }: Snapshot): Record<string, unknown> {
  return { version: EXPORT_VERSION, name, seed, north: north > 0 ? "+z" : "-z", bounds };
}

/**
 * A JSON file of the common header and `contents`. `<` is escaped, so that a name cannot close the `<script>` tag of
 * a page that the file is pasted into.
 */
export function writeManifest(snapshot: Snapshot, contents: object, indent = 2): Uint8Array {
  const text = JSON.stringify({ ...headerOf(snapshot), ...contents }, null, indent);
  return new TextEncoder().encode(`${text.replaceAll("<", "\\u003c")}\n`);
}
