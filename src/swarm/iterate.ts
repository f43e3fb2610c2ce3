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

/** Goes on until `end` iterations are done in all, whoever else steps the swarm meanwhile. */
export function* iterating(state: SwarmState, end: number): Task<void> {
  for (const first = state.iteration; state.iteration < end; ) {
    yield { stage: "swarm", fraction: (state.iteration - first) / (end - first) };
    if (state.iteration < end) iterate(state);
  }
}
