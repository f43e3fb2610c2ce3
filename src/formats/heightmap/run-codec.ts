import { messageOf, SkerryError } from "../../core/errors.js";
import { damagedFileError } from "./errors.js";
import type { HeightmapFile } from "./heightmap.js";

/**
 * Loads a reader on demand, and runs it on the file. Decoding libraries and `DataView` throw errors of their own for a
 * damaged file, so those are wrapped in a `SkerryError`, as is a failure to load.
 */
export async function runCodec<Result>(
  load: () => Promise<(file: HeightmapFile) => Result>,
  file: HeightmapFile,
): Promise<Result> {
  const codec = await load().catch((cause: unknown) => {
    const problem = `the code that reads this format did not load (${messageOf(cause)})`;
    throw new SkerryError("unreadable-file", `${file.name}: ${problem}. Check the connection and try again.`, {
      cause,
    });
  });
  try {
    return codec(file);
  } catch (cause) {
    if (cause instanceof SkerryError) throw cause;
    // A TypeError's message is about the library's code, and would mean nothing to the user.
    const detail = cause instanceof TypeError ? "its parts do not fit together" : messageOf(cause);
    throw Object.assign(damagedFileError(file, detail), { cause });
  }
}
