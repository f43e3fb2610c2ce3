import type { RenderContext, RenderLayer } from "../render-context.js";
import { FireLayer } from "./fires.js";
import { FloodLayer } from "./floods.js";
import { createRain } from "./rain.js";

/** Flames, floods and rain. Nothing is made for them until the island first has some. */
export function createElements(context: RenderContext): RenderLayer {
  const { elements } = context.world;
  let fireAndFlood: RenderLayer[] | undefined;
  let rain: RenderLayer | undefined;

  function update(): void {
    if (elements.revision > 0) fireAndFlood ??= [new FireLayer(context), new FloodLayer(context)];
    if (elements.rain > 0) rain ??= createRain(context);
    if (fireAndFlood) for (const layer of fireAndFlood) layer.update();
    rain?.update();
  }

  return { update, flush: () => context.flushTasks(update) };
}
