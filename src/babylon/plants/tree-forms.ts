import type { Entity } from "../../core/entities.js";
import { scramble } from "../../core/hash.js";
import { isSnag } from "../../forest/trees.js";
import { type PlantKit, Specimen } from "./kit.js";

/** A tree has a sapling's shape until it reaches this share of its species' height. */
const SAPLING_SHARE = 0.38;
/** A snag has lost its top. */
const SNAG_HEIGHT = 0.8;

/** Decides how each tree looks. All its levels of detail ask here, so they agree. Each answer replaces the last. */
export function createTreeForms(kit: PlantKit): (tree: Entity) => Specimen {
  const { world } = kit.stage;
  const { Position, Tree, Identity } = world.components;
  const specimen = new Specimen();
  const bySpecies = world.forest.species.map(({ name, height }) => ({
    young: kit.modelsOf(name, "young")[0],
    snag: kit.modelsOf(name, "snag")[0],
    mature: kit.modelsOf(name, "mature"),
    grownAt: SAPLING_SHARE * height,
  }));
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
