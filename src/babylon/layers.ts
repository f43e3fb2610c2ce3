import { createAnimals } from "./animals/animals.js";
import { createElements } from "./elements/elements.js";
import { ScorchMap } from "./elements/scorch-map.js";
import { GroundLayer } from "./ground/ground.js";
import { RegionLooks } from "./ground/region-looks.js";
import type { ViewOptions } from "./options.js";
import { createPlants } from "./plants/plants.js";
import { createSky } from "./sky/sky.js";
import { Sun } from "./sky/sun.js";
import { Weather } from "./sky/weather.js";
import type { Layer, Stage } from "./stage.js";
import { createSea } from "./water/sea.js";

export interface Layers {
  /** In the order in which they update: each may read what those before it have set. */
  readonly layers: readonly Layer[];
  readonly weather: Weather;
}

/** Everything that a view draws. */
export function createLayers(stage: Stage, options: Required<ViewOptions>): Layers {
  const weather = new Weather(stage, { haze: options.sky, sea: options.sea, followHost: !options.sun });
  weather.hour = options.timeOfDay;
  const sun = options.sun ? new Sun(stage) : undefined;
  const looks = new RegionLooks(stage);
  const layers = [
    weather,
    looks,
    new ScorchMap(stage),
    new GroundLayer(stage, looks),
    createPlants(stage, looks, options),
    createAnimals(stage, looks, options.animals),
    options.elements ? createElements(stage) : undefined,
    sun,
    options.sea ? createSea(stage) : undefined,
    options.sky ? createSky(stage) : undefined,
  ];
  return { layers: layers.filter((layer) => layer !== undefined), weather };
}
