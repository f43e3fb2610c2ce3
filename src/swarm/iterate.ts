import type { Task } from "../core/task.js";
import { move } from "./move.js";
import { rewrite } from "./rewrite.js";
import { shapeTerrain } from "./shape-terrain.js";
import { type SwarmState, streamOf } from "./state.js";

/** Rewrite, move, terrain. One that fails leaves the swarm as it was. */
export function iterate(state: SwarmState): void {
  const { agents, nextId, artifacts, neighbourhood } = state;
  const artifactCount = artifacts.length;
  state.random = streamOf(state.seed, state.iteration);
  neighbourhood.sightings = 0;
  try {
    rewrite(state);
    move(state);
  } catch (error) {
    Object.assign(state, { agents, nextId });
    artifacts.length = artifactCount;
    neighbourhood.forget();
    throw error;
  }
  shapeTerrain(state);
  state.iteration++;
}

export function* iterating(state: SwarmState, count: number): Task<void> {
  for (let done = 0; done < count; done++) {
    yield { stage: "swarm", fraction: done / count };
    iterate(state);
  }
}
