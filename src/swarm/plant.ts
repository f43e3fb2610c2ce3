import { finishTask } from "../core/task.js";
import type { Skeleton } from "../lsystem/skeleton.js";
import type { SwarmGrammar } from "./grammar/schema.js";
import { iterating } from "./iterate.js";
import { startSwarm } from "./place.js";
import { positionOf, settingsOf, skeletonOf } from "./skeleton.js";

/** Grows a grammar on level ground, with its first wood at the origin. `given` sets those parameters that it declares. */
export function growPlant(grammar: SwarmGrammar, seed: string, given: Readonly<Record<string, number>> = {}): Skeleton {
  const declared = Object.entries(grammar.parameters).map(([name, value]) => [
    name,
    Object.hasOwn(given, name) ? given[name] : value,
  ]);
  const state = startSwarm({ ...grammar, parameters: Object.fromEntries(declared) }, seed, () => 0);
  finishTask(iterating(state, grammar.iterations));
  const root = state.artifacts.find((artifact) => settingsOf(artifact).wood);
  return skeletonOf(state.artifacts, root && positionOf(root));
}
