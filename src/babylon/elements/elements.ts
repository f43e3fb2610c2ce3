import { createDeferredLayer } from "../deferred-layer.js";
import type { RenderContext, RenderLayer } from "../render-context.js";

/** Flames, floods and rain. Their code is not fetched, and nothing is made for them, until the island first has some. */
export function createElements(context: RenderContext): RenderLayer[] {
  const { elements } = context.world;
  const hasCells = (): boolean => elements.revision > 0;

  function whenNeeded(
    isNeeded: () => boolean,
    load: () => Promise<(context: RenderContext) => RenderLayer>,
  ): RenderLayer {
    let layer: RenderLayer | undefined;
    return {
      update(): void {
        if (isNeeded()) layer ??= createDeferredLayer(context, load(), (create) => create(context));
        layer?.update();
      },
      flush: () => layer?.flush?.(),
    };
  }

  return [
    whenNeeded(hasCells, () =>
      import("./fires.js").then(
        ({ FireLayer }) =>
          (given) =>
            new FireLayer(given),
      ),
    ),
    whenNeeded(hasCells, () =>
      import("./floods.js").then(
        ({ FloodLayer }) =>
          (given) =>
            new FloodLayer(given),
      ),
    ),
    whenNeeded(
      () => elements.rain > 0,
      () => import("./rain.js").then(({ createRain }) => createRain),
    ),
  ];
}
