import type { IslandView } from "skerry/babylon";

/** A shader that is still compiling after this many is left to go on beside the next. */
const MOST_WAITS = 12;

/** Lets the page answer between two pieces of work. */
export function breathe(): Promise<void> {
  return new Promise((resume) => setTimeout(resume));
}

/** Builds the shaders one at a time. Left to the first frame, they would all be built in one long freeze. */
export async function warmUp({ root, shadows }: IslandView): Promise<void> {
  const scene = root.getScene();
  const engine = scene.getEngine();
  const shown = scene.meshes.filter((mesh) => mesh.isEnabled() && mesh.layerMask !== 0);
  for (const mesh of new Map(shown.map((each) => [each.material, each])).values())
    await until(() => mesh.isReady(true));
  // Each mesh has a shader of its own for its shadow.
  const map = shadows?.getShadowMap();
  for (const mesh of map?.renderList?.filter((each) => each.isEnabled()) ?? []) {
    await until(() => {
      const pass = engine.currentRenderPassId;
      engine.currentRenderPassId = map?.renderPassId ?? pass;
      const isReady = shadows?.isReady(mesh.subMeshes[0], mesh.hasThinInstances, false);
      engine.currentRenderPassId = pass;
      return isReady;
    });
  }
  await scene.whenReadyAsync(true);
}

async function until(isReady: () => boolean | undefined): Promise<void> {
  for (let waits = 0; waits < MOST_WAITS && !isReady(); waits++) await breathe();
  await breathe();
}
