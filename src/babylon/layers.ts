import { createAnimals } from "./animals/animals.js";
import { createElements } from "./elements/elements.js";
import { ScorchMapLayer } from "./elements/scorch-map.js";
import { GroundLayer } from "./ground/ground.js";
import { RegionShadingLayer } from "./ground/region-shading-layer.js";
import type { ViewSettings } from "./options.js";
import { createPlants } from "./plants/plants.js";
import type { RenderContext, RenderLayer } from "./render-context.js";
import { createSky } from "./sky/sky.js";
import { SunLayer } from "./sky/sun.js";
import { WeatherLayer } from "./sky/weather.js";
import { createStones } from "./stones/stones.js";
import { ReflectionMapLayer } from "./water/reflection-map.js";
import { createSea } from "./water/sea.js";
import { createSeaweed } from "./water/seaweed.js";

/** Everything that a view draws, in update order. A layer may read what earlier layers have set in the same frame. */
export function createLayers(context: RenderContext, settings: ViewSettings): RenderLayer[] {
  const { boulders, sea } = settings;
  const sun = settings.sun && new SunLayer(context, settings.shadows);
  const shading = new RegionShadingLayer(context, settings);
  const layers = [
    new WeatherLayer(context, settings),
    shading,
    new ScorchMapLayer(context),
    new ReflectionMapLayer(context, shading),
    // Plants must be updated in every frame, so the ground comes after them and streams in the time that is left.
    createPlants(context, shading, settings),
    new GroundLayer(context, shading),
    ...(boulders ? createStones(context, shading, boulders === true ? undefined : boulders) : []),
    sea && settings.undergrowth && createSeaweed(context, shading),
    createAnimals(context, shading, settings.animals),
    settings.elements && createElements(context),
    sun,
    sea && createSea(context),
    settings.sky && createSky(context),
  ];
  return layers.filter((layer) => layer !== false);
}
