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
    throw cause instanceof SkerryError ? cause : Object.assign(damaged(file, messageOf(cause)), { cause });
  }
}
