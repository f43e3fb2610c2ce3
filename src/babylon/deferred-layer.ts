import type { RenderContext, RenderLayer } from "./render-context.js";

/** A layer that is made once its models or its code have loaded, and draws nothing until then. */
export function createDeferredLayer<Loaded>(
  context: RenderContext,
  loading: Promise<Loaded>,
  create: (loaded: Loaded) => RenderLayer | undefined,
): RenderLayer {
  let layer: RenderLayer | undefined;
  const created = loading.then((loaded) => {
    if (!context.isDisposed) layer = create(loaded);
  });
  const update = (): void => layer?.update();

  async function flush(): Promise<void> {
    await created;
    await context.flushTasks(update);
  }

  return { update, flush };
}
