import { requireFinite, requireWhole } from "../core/arguments.js";
import { SkerryError } from "../core/errors.js";
import { checkOptionNames } from "../core/options.js";
import { checkTaskOptions, finishTask, runTask, type TaskOptions } from "../core/task.js";
import { checkArgument } from "../formats/check-settings.js";
import { type Mesh, meshFigure } from "../formats/figure/mesh-figure.js";
import type { Actor } from "./actor.js";
import { buildFigure } from "./figure.js";
import { checkGrammar } from "./grammar/parse.js";
import { type PlacedActor, placedActor, type SwarmGrammar, type SwarmGrammarInput } from "./grammar/schema.js";
import { describeUnknownType } from "./grammar/type-names.js";
import { addGround } from "./ground-mesh.js";
import { iterateUntil } from "./iterate.js";
import { LIMITS } from "./limits.js";
import { placeActors, removeActor, startSwarm } from "./place-actors.js";
import { loadState, saveState } from "./save.js";
import { checkSeed } from "./seed.js";
import type { SwarmState } from "./state.js";
import type { HeightAt } from "./terrain.js";

export interface SwarmOptions {
  readonly seed?: string | number;
  /** Your own ground, such as an island's `heightAt`. The actors then follow it, and do not shape it. */
  readonly ground?: HeightAt;
}

export interface RunOptions extends TaskOptions {
  /** How many iterations are to be done in all. Left out, it is the grammar's `iterations`. */
  readonly iterations?: number;
}

/** An agent, which moves and multiplies, or an artifact, which stays where an agent left it. */
export interface ActorInfo {
  readonly id: number;
  readonly kind: "agent" | "artifact";
  readonly type: string;
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly energy: number;
  /** In iterations. */
  readonly age: number;
  /** The id of the artifact before it on its branch. */
  readonly parent: number | null;
}

/** A running swarm grammar: an L-system whose symbols are boids. */
export interface Swarm {
  readonly grammar: SwarmGrammar;
  readonly seed: string;
  /** How many iterations are done. */
  readonly iteration: number;
  /** Runs `count` iterations at once, or one. */
  step(count?: number): void;
  /** Steps to the end, in time slices that keep a page responsive. If it is aborted, it can go on later. */
  run(options?: RunOptions): Promise<void>;
  heightAt(x: number, z: number): number;
  /** In the order of their ids. */
  actors(): ActorInfo[];
  /** Places an actor at rest, and returns its id. */
  add(type: string, place?: Omit<PlacedActor, "type">): number;
  /** Returns whether there was such an actor. */
  remove(id: number): boolean;
  /** The ground, wood, foliage and pools, as triangles. */
  mesh(): Mesh;
  /** JSON that holds the grammar and every actor, for `loadSwarm`. */
  save(): string;
}

export function createSwarm(grammar: SwarmGrammarInput, options?: SwarmOptions): Swarm {
  const { seed, ground } = checkOptionNames("createSwarm", options, ["seed", "ground"]);
  return wrapState(
    startSwarm(checkGrammar(grammar), checkSeed("createSwarm", seed), checkGround("createSwarm", ground)),
  );
}

/** Resumes a swarm from what `save()` gave. One that had a `ground` needs it again. */
export function loadSwarm(save: string | Uint8Array | ArrayBuffer, options?: Pick<SwarmOptions, "ground">): Swarm {
  return wrapState(
    loadState(
      save instanceof ArrayBuffer ? new Uint8Array(save) : save,
      checkGround("loadSwarm", checkOptionNames("loadSwarm", options, ["ground"]).ground),
    ),
  );
}

function wrapState(state: SwarmState): Swarm {
  return {
    grammar: structuredClone(state.grammar),
    seed: state.seed,
    get iteration(): number {
      return state.iteration;
    },
    step(count = 1): void {
      requireWhole("step", "count", count, 0, LIMITS.iterations);
      finishTask(iterateUntil(state, state.iteration + count));
    },
    async run(options): Promise<void> {
      const { iterations = state.grammar.iterations, ...task } = checkOptionNames("run", options, [
        "iterations",
        "onProgress",
        "signal",
      ]);
      checkTaskOptions("run", task);
      requireWhole("run", "iterations", iterations, 0, LIMITS.iterations);
      await runTask(iterateUntil(state, iterations), task);
    },
    heightAt(x, z): number {
      requireFinite("heightAt", { x, z });
      return state.terrain.heightAt(x, z);
    },
    actors: () =>
      [...state.artifacts, ...state.agents].map((actor) => describeActor(actor, state)).sort((a, b) => a.id - b.id),
    add: (type, place) => placeActors(state, [checkPlacement(state, type, place)])[0].id,
    remove: (id) => removeActor(state, id),
    mesh: () => addGround(meshFigure(buildFigure(state)), state.terrain, state.grammar.terrain.seaLevel),
    save: () => saveState(state),
  };
}

function describeActor(actor: Actor, { iteration }: SwarmState): ActorInfo {
  const { id, x, y, z, energy, birthIteration, parent } = actor;
  const kind = actor.type.behaviour ? "agent" : "artifact";
  return {
    id,
    kind,
    type: actor.type.name,
    x,
    y,
    z,
    energy,
    age: iteration - birthIteration,
    parent: parent?.id ?? null,
  };
}

function checkPlacement({ types }: SwarmState, type: string, place?: Omit<PlacedActor, "type">): PlacedActor {
  if (!types.has(type))
    throw new SkerryError("invalid-argument", `add: ${describeUnknownType(String(type), [...types.keys()])}`);
  const { x, y, z, altitude, energy } = checkOptionNames("add", place, ["x", "y", "z", "altitude", "energy"]);
  if (y !== undefined && altitude !== undefined)
    throw new SkerryError("invalid-argument", "add: y and altitude both say how high it is. Keep one.");
  return checkArgument("add", placedActor, { type, x, y, z, altitude, energy });
}

function checkGround(method: string, ground: HeightAt | undefined): HeightAt | undefined {
  if (ground === undefined || typeof ground === "function") return ground;
  throw new SkerryError("invalid-argument", `${method}: ground must be a function from x and z to a height.`);
}
