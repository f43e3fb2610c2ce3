import type { Entity } from "../../core/entities.js";
import { scramble } from "../../core/hash.js";
import { BUILT_IN_SPECIES } from "../../forest/species.js";
import type { TreeSpecies } from "../../forest/species-schema.js";
import { isSnag } from "../../forest/trees.js";
import type { HostPlants } from "./host-plants.js";
import { type PlantKit, Specimen } from "./kit.js";

/** A tree has a sapling's shape until it reaches this share of its species' height. */
const SAPLING_SHARE = 0.38;
/** A snag has lost its top. */
const SNAG_HEIGHT = 0.8;

/** A species has models of its own only if it has been given a grammar or a mesh. */
export function lookOf({ name, like }: TreeSpecies, grammars: ReadonlyMap<string, unknown>, host: HostPlants): string {
  return grammars.has(name) || host.has(name) ? name : like;
}

/** Decides how each tree looks. All its levels of detail ask here, so they agree. Each answer replaces the last. */
export function createTreeForms(kit: PlantKit): (tree: Entity) => Specimen {
  const { world } = kit.stage;
  const { Position, Tree, Identity } = world.components;
  const specimen = new Specimen();
  const bySpecies = world.forest.species.map((kind) => {
    const look = lookOf(kind, world.grammars, kit.host);
    return {
      young: kit.modelsOf(look, "young")[0],
      snag: kit.modelsOf(look, "snag")[0],
      mature: kit.modelsOf(look, "mature"),
      grownAt: SAPLING_SHARE * Math.max(kind.height, BUILT_IN_SPECIES.find(({ name }) => name === look)?.height ?? 0),
    };
  });
  return (tree) => {
    const { young, snag, mature, grownAt } = bySpecies[Tree.species[tree]];
    const bits = scramble(Identity.id[tree] | 0) >>> 0;
    const isDead = isSnag(world, tree);
    specimen.x = Position.x[tree];
    specimen.y = Position.y[tree];
    specimen.z = Position.z[tree];
    specimen.turn = (bits & 1023) / 1024;
    specimen.tint = ((bits >>> 10) & 1023) / 1024;
    specimen.height = Tree.height[tree] * (isDead ? SNAG_HEIGHT : 1);
    specimen.model = isDead ? snag : specimen.height < grownAt ? young : mature[(bits >>> 20) % mature.length];
    return specimen;
  };
}
