import { Actor } from "./actor.js";
import { namesIn } from "./grammar/parts.js";
import type { PlacedActor, SwarmGrammar } from "./grammar/schema.js";
import { Census } from "./guard.js";
import type { Kind } from "./kinds.js";
import { shapeTerrain } from "./shape-terrain.js";
import { emptyState, enlist, type SwarmState } from "./state.js";
import { type HeightAt, shapesGround } from "./terrain.js";

const AXIOM_ENERGY = 10;

export function startSwarm(grammar: SwarmGrammar, seed: string, ground?: HeightAt): SwarmState {
  const state = emptyState(grammar, seed, ground);
  const { start } = grammar;
  placeActors(state, typeof start === "string" ? namesIn(start).map((type) => ({ type })) : start);
  return state;
}

/** Adds actors at rest, each with its own place as world centre. An altitude is over the ground that the others make. */
export function placeActors(state: SwarmState, places: readonly PlacedActor[]): Actor[] {
  const kindOf = ({ type }: PlacedActor): Kind => state.kinds.get(type) as Kind;
  const census = new Census(state.agents, state.artifacts);
  for (const place of places) census.add(kindOf(place), 1);
  census.check(state);

  const parameters = Object.values(state.grammar.parameters);
  const actors = places.map((place, index) => {
    const { x = 0, y = 0, z = 0, energy = AXIOM_ENERGY } = place;
    return Object.assign(new Actor(state.nextId + index, kindOf(place), state.iteration, parameters), {
      x,
      y,
      z,
      energy,
    });
  });
  const isFirst = (actor: Actor, index: number): boolean => shapesGround(actor) && places[index].altitude === undefined;
  for (const first of [true, false]) {
    for (const [index, actor] of actors.entries()) {
      if (isFirst(actor, index) !== first) continue;
      const { altitude } = places[index];
      if (altitude !== undefined) actor.y = state.terrain.heightAt(actor.x, actor.z) + altitude;
      actor.centreHere();
      enlist(state, actor);
    }
    shapeTerrain(state);
  }
  state.nextId += actors.length;
  return actors;
}

/** What referred back to it refers to its own back-reference. Returns whether it was there. */
export function removeActor(state: SwarmState, id: number): boolean {
  const { agents, artifacts } = state;
  const actor = [...agents, ...artifacts].find((each) => each.id === id);
  if (!actor) return false;
  const group = actor.kind.behaviour ? agents : artifacts;
  group.splice(group.indexOf(actor), 1);
  if (group === artifacts) {
    for (const other of [...agents, ...artifacts]) if (other.parent === actor) other.parent = actor.parent;
    state.neighbourhood.forget();
    state.terrain.forgetArtifact(actor);
  }
  shapeTerrain(state);
  return true;
}
