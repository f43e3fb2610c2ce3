import { createAnimals } from "./animals/animals.js";
import { createElements } from "./elements/elements.js";
import { ScorchMap } from "./elements/scorch-map.js";
import { GroundLayer } from "./ground/ground.js";
import { RegionLooks } from "./ground/region-looks.js";
import type { ViewSettings } from "./options.js";
import { createPlants } from "./plants/plants.js";
import { createSky } from "./sky/sky.js";
import { Sun } from "./sky/sun.js";
import { Weather } from "./sky/weather.js";
import type { Layer, Stage } from "./stage.js";
import { createStones } from "./stones/stones.js";
import { BankMap } from "./water/bank-map.js";
import { createSea } from "./water/sea.js";
import { createSeaweed } from "./water/seaweed.js";

/** Everything that a view draws, in the order in which it updates: each may read what those before it have set. */
export function createLayers(stage: Stage, settings: ViewSettings): Layer[] {
  const { boulders, sea } = settings;
  const sun = settings.sun && new Sun(stage, settings.shadows);
  const looks = new RegionLooks(stage, settings);
  const layers = [
    new Weather(stage, settings),
    looks,
    new ScorchMap(stage),
    new BankMap(stage, looks),
    // Plants cannot wait, so the ground streams in the time that they leave.
    createPlants(stage, looks, settings),
    new GroundLayer(stage, looks),
    ...(boulders ? createStones(stage, looks, boulders === true ? undefined : boulders) : []),
    sea && settings.undergrowth && createSeaweed(stage, looks),
    createAnimals(stage, looks, settings.animals),
    settings.elements && createElements(stage),
    sun,
    sea && createSea(stage),
    settings.sky && createSky(stage),
  ];
  return layers.filter((layer) => layer !== false);
}
