import type { Bounds } from "../core/geometry.js";
import { clamp } from "../core/maths.js";
import { between, createRandom } from "../core/random.js";
import { sow } from "./germinate.js";
import type { ForestWorld } from "./world.js";

const MAX_FOUNDERS = 20_000;
const MIN_FOUNDERS = 12;
const TRIES_PER_FOUNDER = 100;

/** Sows the first trees, as seeds that came over the sea. The species take turns, so none is left out by chance. */
export function foundForest(world: ForestWorld, { minX, maxX, minZ, maxZ }: Bounds): void {
  const { settings, species } = world.forest;
  if (settings.founders === 0) return;
  const kinds = settings.species.map((name) => species.findIndex((kind) => kind.name === name));
  const random = createRandom(world.seed, "founders");
  const squareKilometres = ((maxX - minX) * (maxZ - minZ)) / 1e6;
  const count = clamp(Math.round(settings.founders * squareKilometres), MIN_FOUNDERS, MAX_FOUNDERS);
  for (let founder = 0; founder < count; founder++) {
    for (let tries = 0; tries < TRIES_PER_FOUNDER; tries++) {
      if (sow(world, kinds[founder % kinds.length], between(random, minX, maxX), between(random, minZ, maxZ))) break;
    }
  }
}
