import { Actor } from "./actor.js";
import type { ActorType } from "./actor-type.js";
import { PopulationCount } from "./check-population.js";
import type { PlacedActor, SwarmGrammar } from "./grammar/schema.js";
import { splitNames } from "./grammar/word-parts.js";
import { shapeTerrain } from "./shape-terrain.js";
import { addToState, createEmptyState, type SwarmState } from "./state.js";
import { type HeightAt, shapesGround } from "./terrain.js";

// A swarm's actors are agents, which move and have a `behaviour`, and artifacts, which stay where they are put. An
// actor's `parent` is the artifact before it on its branch, and its centre is the point that it is steered back to.

/** The energy of an actor that is placed with none given. */
const DEFAULT_ENERGY = 10;

/** A swarm before its first iteration, with the grammar's starting actors. The grammar must have been checked. */
export function startSwarm(grammar: SwarmGrammar, seed: string, ground?: HeightAt): SwarmState {
  const state = createEmptyState(grammar, seed, ground);
  const { start } = grammar;
  placeActors(state, typeof start === "string" ? splitNames(start).map((type) => ({ type })) : start);
  return state;
}

/**
 * Adds actors at rest. Those that shape the terrain from a fixed y are placed first, so that the `altitude` of the
 * others is measured from the ground that they make.
 */
export function placeActors(state: SwarmState, placements: readonly PlacedActor[]): Actor[] {
  const typeOf = ({ type }: PlacedActor): ActorType => state.types.get(type) as ActorType;
  const population = new PopulationCount(state.agents, state.artifacts);
  for (const placement of placements) population.add(typeOf(placement), 1);
  population.check(state);

  const parameters = Object.values(state.grammar.parameters);
  const actors = placements.map((placement, index) => {
    const { x = 0, y = 0, z = 0, energy = DEFAULT_ENERGY } = placement;
    return Object.assign(new Actor(state.nextId + index, typeOf(placement), state.iteration, parameters), {
      x,
      y,
      z,
      energy,
    });
  });
  const isPlacedFirst = (actor: Actor, index: number): boolean =>
    shapesGround(actor) && placements[index].altitude === undefined;
  for (const first of [true, false]) {
    for (const [index, actor] of actors.entries()) {
      if (isPlacedFirst(actor, index) !== first) continue;
      const { altitude } = placements[index];
      if (altitude !== undefined) actor.y = state.terrain.heightAt(actor.x, actor.z) + altitude;
      actor.resetCentre();
      addToState(state, actor);
    }
    shapeTerrain(state);
  }
  state.nextId += actors.length;
  return actors;
}

/** Removes an actor, and links its children to its parent. Returns whether there was such an actor. */
export function removeActor(state: SwarmState, id: number): boolean {
  const { agents, artifacts } = state;
  const actor = [...agents, ...artifacts].find((each) => each.id === id);
  if (!actor) return false;
  const group = actor.type.behaviour ? agents : artifacts;
  group.splice(group.indexOf(actor), 1);
  if (group === artifacts) {
    for (const other of [...agents, ...artifacts]) if (other.parent === actor) other.parent = actor.parent;
    state.neighbourSearch.reset();
    state.terrain.removeArtifact(actor);
  }
  shapeTerrain(state);
  return true;
}
