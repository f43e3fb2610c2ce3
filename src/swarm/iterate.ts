import type { Task } from "../core/task.js";
import { move } from "./move.js";
import { rewrite } from "./rewrite.js";
import { shapeTerrain } from "./shape-terrain.js";
import { randomForIteration, type SwarmState } from "./state.js";

/**
 * One iteration of a swarm grammar: rewrites the agents as an L-system does, moves them as boids, and updates the
 * terrain. Artifacts are the fixed points that agents leave behind. If it throws, the swarm is left as it was.
 */
export function iterate(state: SwarmState): void {
  const { agents, nextId, artifacts, neighbourSearch } = state;
  const artifactCount = artifacts.length;
  state.random = randomForIteration(state.seed, state.iteration);
  neighbourSearch.neighbourVisits = 0;
  try {
    rewrite(state);
    move(state);
  } catch (error) {
    Object.assign(state, { agents, nextId });
    artifacts.length = artifactCount;
    neighbourSearch.reset();
    throw error;
  }
  shapeTerrain(state);
  state.iteration++;
}

/** Iterates until the swarm has done `end` in all, counting any that other callers run between its yields. */
export function* iterateUntil(state: SwarmState, end: number): Task<void> {
  for (const first = state.iteration; state.iteration < end; ) {
    yield { stage: "swarm", fraction: (state.iteration - first) / (end - first) };
    if (state.iteration < end) iterate(state);
  }
}
