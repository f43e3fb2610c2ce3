import type { Entity } from "../core/entities.js";
import { scramble } from "../core/hash.js";
import type { PlantRequest } from "../flora/built-in-grammars.js";
import type { MeshedPlant, PlantAge } from "../flora/plant-library.js";
import { BUILT_IN_SPECIES } from "../forest/species.js";
import { isSnag } from "../forest/trees.js";
import type { IslandWorld } from "./world.js";

/** A tree has a sapling's shape until it reaches this share of its species' height. */
const SAPLING_SHARE = 0.38;
/** A snag (a standing dead tree) has lost its top, so it is drawn at this share of its height. */
const SNAG_HEIGHT = 0.8;

/** How one tree is drawn: its transform, its tint and its model. */
export interface TreeAppearance {
  x: number;
  y: number;
  z: number;
  height: number;
  /** Its rotation about the vertical, and its colour variation. Each is from 0 to 1, and fixed for life. */
  turn: number;
  tint: number;
  /** An index into the models. */
  model: number;
}

/** The plants for which the host game has given meshes of its own. */
interface CustomMeshNames {
  has(name: string): boolean;
}

/**
 * For each species, the name of its model: its own if the level gives it an L-system or the host a mesh, or else that
 * of the built-in species that it is based on, `like`.
 */
function modelNamesOf({ forest, grammars }: IslandWorld, host?: CustomMeshNames): string[] {
  return forest.species.map(({ name, like }) => (grammars.has(name) || host?.has(name) ? name : like));
}

/** The trees that must be modelled to show a world's forest. */
export function requestedTreeModels(world: IslandWorld, host?: CustomMeshNames): PlantRequest[] {
  const likes = new Map(modelNamesOf(world, host).map((name, species) => [name, world.forest.species[species].like]));
  return [...likes].map(([name, like]) => ({ name, like, plantType: "tree" }));
}

/**
 * Makes a function that picks a tree's model and transform. The renderer and the glTF export share it, so they agree.
 * Each call overwrites and returns the one object that is given here.
 */
export function createTreeAppearances<Appearance extends TreeAppearance>(
  world: IslandWorld,
  {
    models,
    host,
  }: { readonly models: readonly Pick<MeshedPlant, "species" | "age">[]; readonly host?: CustomMeshNames },
  appearance: Appearance,
): (tree: Entity) => Appearance {
  const { Position, Tree, Identity } = world.components;
  const bySpecies = modelNamesOf(world, host).map((modelName, species) => {
    const ofAge = (age: PlantAge): number[] =>
      [...models.keys()].filter((index) => models[index].species === modelName && models[index].age === age);
    const builtIn = BUILT_IN_SPECIES.find(({ name }) => name === modelName);
    return {
      young: ofAge("young")[0],
      snag: ofAge("snag")[0],
      mature: ofAge("mature"),
      grownAt: SAPLING_SHARE * Math.max(world.forest.species[species].height, builtIn?.height ?? 0),
    };
  });
  return (tree) => {
    const { young, snag, mature, grownAt } = bySpecies[Tree.species[tree]];
    const bits = scramble(Identity.id[tree] | 0) >>> 0;
    const isDead = isSnag(world, tree);
    appearance.x = Position.x[tree];
    appearance.y = Position.y[tree];
    appearance.z = Position.z[tree];
    appearance.turn = (bits & 1023) / 1024;
    appearance.tint = ((bits >>> 10) & 1023) / 1024;
    appearance.height = Tree.height[tree] * (isDead ? SNAG_HEIGHT : 1);
    appearance.model = isDead ? snag : appearance.height < grownAt ? young : mature[(bits >>> 20) % mature.length];
    return appearance;
  };
}
