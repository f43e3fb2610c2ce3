import type { Entity } from "../../core/entities.js";
import { scramble } from "../../core/hash.js";
import { isSnag } from "../../forest/trees.js";
import type { IslandWorld } from "../../island/world.js";
import type { PlantModel } from "./models/plant-library.js";

/** A tree has a sapling's shape until it reaches this share of its species' height. */
const SAPLING_SHARE = 0.38;
/** A snag has lost its top. */
const SNAG_HEIGHT = 0.8;

/** Decides how each tree looks. All its levels of detail ask here, so they agree. */
export class TreeForms {
  /** The models in use. */
  readonly models: PlantModel[];
  // What `choose` decided.
  model = 0;
  height = 0;
  /** Two numbers from 0 to 1 that stay with the tree for life. */
  turn = 0;
  tint = 0;
  private readonly world: IslandWorld;
  private readonly bySpecies: { young: number; snag: number; mature: number[] }[];

  constructor(world: IslandWorld, models: readonly PlantModel[], variants: number) {
    this.world = world;
    this.models = models.filter(({ variant }) => variant < variants);
    this.bySpecies = world.forest.species.map(({ name }) => {
      const ofAge = (age: string): number[] =>
        [...this.models.keys()].filter(
          (index) => this.models[index].species === name && this.models[index].age === age,
        );
      return { young: ofAge("young")[0], snag: ofAge("snag")[0], mature: ofAge("mature") };
    });
  }

  choose(tree: Entity): void {
    const { Tree, Identity } = this.world.components;
    const { young, snag, mature } = this.bySpecies[Tree.species[tree]];
    const bits = scramble(Identity.id[tree] | 0) >>> 0;
    this.turn = (bits & 1023) / 1024;
    this.tint = ((bits >>> 10) & 1023) / 1024;
    this.height = Tree.height[tree];
    if (isSnag(this.world, tree)) {
      this.model = snag;
      this.height *= SNAG_HEIGHT;
    } else if (this.height < SAPLING_SHARE * this.world.forest.species[Tree.species[tree]].height) this.model = young;
    else this.model = mature[(bits >>> 20) % mature.length];
  }
}
