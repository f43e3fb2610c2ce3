import type { Node } from "@babylonjs/core/node.js";
import { createAnimals } from "./animals/animals.js";
import { createElements } from "./elements/elements.js";
import { ScorchMapLayer } from "./elements/scorch-map.js";
import { GroundLayer } from "./ground/ground.js";
import { RegionShadingLayer } from "./ground/region-shading-layer.js";
import { followHostSettings } from "./host-settings.js";
import { HostShadingLayer } from "./host-shading.js";
import type { ViewSettings } from "./options.js";
import { createPlants } from "./plants/plants.js";
import type { LayerSource, RenderContext } from "./render-context.js";
import { createSky } from "./sky/sky.js";
import { Sun } from "./sky/sun.js";
import { WeatherLayer } from "./sky/weather.js";
import { createStones } from "./stones/stones.js";
import { ReflectionMapLayer } from "./water/reflection-map.js";
import { createSea } from "./water/sea.js";
import { createSeaweed } from "./water/seaweed.js";

/** Everything that a view draws, in update order. A layer may read what earlier layers have set in the same frame. */
export function createLayers(main: RenderContext, settings: ViewSettings, included: readonly Node[]): LayerSource[] {
  const { boulders, sea } = settings;
  const sun = new Sun(main, settings);
  const shading = new RegionShadingLayer(main, settings);
  const sources: (LayerSource | false)[] = [
    (context) => new WeatherLayer(context, settings),
    sun,
    (context) => ({ update: () => sun.aimShadowsAt(context) }),
    shading,
    (context) => new ScorchMapLayer(context),
    (context) => new ReflectionMapLayer(context, shading),
    // Plants must be updated in every frame, so the ground comes after them and streams in the time that is left.
    ...createPlants(main, shading, settings),
    new GroundLayer(main, shading),
    boulders !== false && ((context) => createStones(context, shading, boulders === true ? undefined : boulders)),
    sea && settings.undergrowth && ((context) => createSeaweed(context, shading)),
    ...createAnimals(main, shading, settings.animals),
    settings.elements && createElements,
    sea && createSea,
    settings.sky && createSky,
    new HostShadingLayer(main, shading, included),
    followHostSettings,
  ];
  return sources.filter((source) => source !== false);
}
