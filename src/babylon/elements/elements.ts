import type { Layer, Stage } from "../stage.js";
import { Fires } from "./fires.js";
import { Floods } from "./floods.js";
import { createRain } from "./rain.js";

/** Flames, floods and rain. Nothing is made for them until the island first has some. */
export function createElements(stage: Stage): Layer {
  const { elements } = stage.world;
  let stirred: Layer[] | undefined;
  let rain: Layer | undefined;

  function update(): void {
    if (elements.revision > 0) stirred ??= [new Fires(stage), new Floods(stage)];
    if (elements.rain > 0) rain ??= createRain(stage);
    if (stirred) for (const layer of stirred) layer.update();
    rain?.update();
  }

  return { update, settle: () => stage.settleChores(update) };
}
