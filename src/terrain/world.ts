import type { Entity } from "../core/entities.js";
import type { Ground } from "../core/surroundings.js";
import { type CoreWorld, extendWorld } from "../core/world.js";
import type { Viewpoint } from "./chunks/select.js";
import type { Terrain } from "./terrain.js";

export type TerrainComponents = {
  /** A square of ground at one level of detail. Level 0 is the finest. */
  Chunk: { level: Uint8Array; column: Int32Array; row: Int32Array };
};

/** The state of chunk streaming, which chooses the ground's level of detail round each viewpoint. */
export interface Streaming {
  readonly viewpoints: Viewpoint[];
  /** The chunk entities, by key. */
  readonly chunks: Map<number, Entity>;
  /** Incremented whenever the set of chunks changes. */
  revision: number;
  /** The viewpoints as they were at the last selection. Set it to undefined to force a new selection. */
  selectedFor: Viewpoint[] | undefined;
  /** The keys of the quadtree nodes that the last selection split into children. */
  split: Set<number>;
}

export interface TerrainWorld extends CoreWorld {
  readonly components: CoreWorld["components"] & TerrainComponents;
  readonly terrain: Terrain;
  /** The same object as `terrain`, under the narrow interface that other subsystems use. */
  readonly ground: Ground;
  readonly streaming: Streaming;
}

/** Adds the terrain's components and state to an ECS world. */
export function addTerrain<Base extends CoreWorld>(world: Base, terrain: Terrain): Base & TerrainWorld {
  const components: TerrainComponents = {
    Chunk: { level: new Uint8Array(0), column: new Int32Array(0), row: new Int32Array(0) },
  };
  const streaming: Streaming = {
    viewpoints: [],
    chunks: new Map(),
    revision: 0,
    selectedFor: undefined,
    split: new Set(),
  };
  return extendWorld(world, components, { terrain, ground: terrain, streaming });
}
