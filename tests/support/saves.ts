import { createIsland } from "../../src/index.js";
import { STIRRED_LEVEL, stir } from "./stir.js";

/** An island on which something of every kind is under way. */
export async function busyIsland(seed, seconds) {
  const island = await createIsland({ ...STIRRED_LEVEL, seed });
  stir(island, seconds);
  return island;
}
