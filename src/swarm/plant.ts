import { finishTask } from "../core/task.js";
import type { Skeleton } from "../lsystem/skeleton.js";
import type { SwarmGrammar } from "./grammar/schema.js";
import { iterateUntil } from "./iterate.js";
import { startSwarm } from "./place-actors.js";
import { artifactSettingsOf, buildSkeleton, positionOf } from "./skeleton.js";

/**
 * Runs a swarm grammar, an L-system of boids, on level ground. Returns the stems and leaves that the boids left behind
 * (its artifacts), with the first wood at the origin.
 * `overrides` replaces the starting values of parameters. Those that the grammar does not declare are ignored.
 */
export function growPlant(
  grammar: SwarmGrammar,
  seed: string,
  overrides: Readonly<Record<string, number>> = {},
): Skeleton {
  const parameters = Object.entries(grammar.parameters).map(([name, value]) => [
    name,
    Object.hasOwn(overrides, name) ? overrides[name] : value,
  ]);
  const state = startSwarm({ ...grammar, parameters: Object.fromEntries(parameters) }, seed, () => 0);
  finishTask(iterateUntil(state, grammar.iterations));
  const root = state.artifacts.find((artifact) => artifactSettingsOf(artifact).wood);
  return buildSkeleton(state.artifacts, root && positionOf(root));
}
