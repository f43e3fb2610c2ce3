import { observe, onRemove } from "bitecs";
import { type Component, type Entity, liveQuery } from "../../core/entities.js";
import { type CoreWorld, extendWorld } from "../../core/world.js";
import { orderQueriesById } from "./ordered-queries.js";

/** A component that the game has defined. */
export interface GameComponent {
  /** What the game holds, and what bitECS knows it by. */
  readonly arrays: Component;
  /** The entities that have it, in no lasting order. */
  readonly members: Set<Entity>;
  /** By id, its fields' values for the trees and animals of regions that are not loaded. */
  readonly unloaded: Map<number, Record<string, number>>;
  /** False for one that came from a save, until the game defines it again. */
  isDefined: boolean;
}

/** What the game that embeds an island has added to its world. */
export interface GameState {
  readonly components: Map<string, GameComponent>;
  /** The game's own entities, as a list that stays up to date, and by id. */
  readonly entities: readonly Entity[];
  readonly byId: Map<number, Entity>;
  data: Record<string, unknown>;
}

export interface GameWorld extends CoreWorld {
  /** `GameEntity` is a tag. */
  readonly components: CoreWorld["components"] & { GameEntity: Component };
  readonly game: GameState;
}

/** Call this last, once all of Skerry's own queries have been made. */
export function addGame<Base extends CoreWorld>(world: Base): Base & GameWorld {
  const GameEntity = {};
  const game: GameState = {
    components: new Map(),
    entities: liveQuery(world, [GameEntity]),
    byId: new Map(),
    data: {},
  };
  // The game may remove an entity through bitECS.
  observe(world, onRemove(GameEntity), (entity) => game.byId.delete(world.components.Identity.id[entity]));
  orderQueriesById(world);
  return extendWorld(world, { GameEntity }, { game });
}
