import { contains, squareKilometresOf, type Vector } from "../../core/geometry.js";
import { randomAt } from "../../core/hash.js";
import { resolveGrammars } from "../../flora/built-in-grammars.js";
import { PLANT_VARIANTS, type PlantSpec } from "../../flora/plant-variants.js";
import { createTreeAppearances, requestedTreeModels } from "../../island/tree-appearance.js";
import type { IslandWorld } from "../../island/world.js";
import { copyGrid, type Grid } from "../../terrain/grid.js";
import { exportedRegion } from "../snapshot.js";

/** Boulders are searched for cell by cell, so a map larger than this many km² is exported without them. */
const MAX_BOULDER_AREA_KM2 = 100;
const YAW_HASH_SEED = 1;

/** The position, scale and rotation of one copy of a mesh. */
export interface Instance extends Readonly<Vector> {
  readonly scale: number;
  /** The rotation about y, where 1 is 360°. */
  readonly yawRevolutions: number;
}

/** The water, boulders and trees of a GLB export, copied so that the island may run on while the file is written. */
export interface Scenery {
  /** The height of lake and stream surfaces at each terrain vertex. */
  readonly waterLevels: Grid;
  readonly boulders: readonly Instance[];
  /** What is needed to build the meshes of each tree species. */
  readonly specs: readonly PlantSpec[];
  /** The instances of each tree model, living or dead: species by species, and then by age and variant. */
  readonly trees: readonly (readonly Instance[])[];
}

export function captureScenery(world: IslandWorld): Scenery {
  const { bounds, waterLevels } = exportedRegion(world);
  const boulders: Instance[] = [];
  if (squareKilometresOf(bounds) <= MAX_BOULDER_AREA_KM2) {
    world.boulders.within(bounds, (x, y, z, scale) => {
      if (contains(bounds, x, z))
        boulders.push({ x, y, z, scale, yawRevolutions: randomAt(YAW_HASH_SEED, Math.floor(x), Math.floor(z)) });
    });
  }

  const specs = resolveGrammars(requestedTreeModels(world), world.grammars);
  const models = specs.flatMap(({ name }) => PLANT_VARIANTS.tree.map(({ age }) => ({ species: name, age })));
  // Picks a tree's mesh and transform as the renderer does. Each call overwrites the object that is passed here.
  const appearanceOf = createTreeAppearances(
    world,
    { models },
    { x: 0, y: 0, z: 0, height: 0, turn: 0, tint: 0, model: 0 },
  );
  const trees = models.map((): Instance[] => []);
  for (const tree of world.forest.trees) {
    const { x, y, z, height, turn, model } = appearanceOf(tree);
    if (contains(bounds, x, z)) trees[model].push({ x, y, z, scale: height, yawRevolutions: turn });
  }
  return { waterLevels: copyGrid(waterLevels), boulders, specs, trees };
}
