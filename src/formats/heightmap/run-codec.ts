import { messageOf, SkerryError } from "../../core/errors.js";
import type { HeightmapFile } from "./heightmap.js";
import { damaged } from "./refusals.js";

/** Libraries and `DataView` throw errors of their own at damage. Here they become ours. */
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
    // What a library tripped over says nothing to whoever has the file.
    const detail = cause instanceof TypeError ? "its parts do not fit together" : messageOf(cause);
    throw Object.assign(damaged(file, detail), { cause });
  }
}
