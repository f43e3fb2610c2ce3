import type { IslandView } from "skerry/babylon";
import { yieldToBrowser } from "./page.js";

/** A shader that is not ready after this many polls is left to compile alongside the next one. */
const MAX_POLLS = 12;

/** Compiles the shaders one at a time. Otherwise the first frame would compile them all, in one long freeze. */
export async function precompileShaders({ root, shadows }: IslandView): Promise<void> {
  const scene = root.getScene();
  const engine = scene.getEngine();
  const visible = scene.meshes.filter((mesh) => mesh.isEnabled() && mesh.layerMask !== 0);
  for (const mesh of new Map(visible.map((each) => [each.material, each])).values())
    await pollUntil(() => mesh.isReady(true));
  // Each shadow caster has another shader, for the shadow map's render pass.
  const shadowMap = shadows?.getShadowMap();
  for (const mesh of shadowMap?.renderList?.filter((each) => each.isEnabled()) ?? []) {
    await pollUntil(() => {
      const pass = engine.currentRenderPassId;
      engine.currentRenderPassId = shadowMap?.renderPassId ?? pass;
      const isReady = shadows?.isReady(mesh.subMeshes[0], mesh.hasThinInstances, false);
      engine.currentRenderPassId = pass;
      return isReady;
    });
  }
  await scene.whenReadyAsync(true);
}

async function pollUntil(isReady: () => boolean | undefined): Promise<void> {
  for (let polls = 0; polls < MAX_POLLS && !isReady(); polls++) await yieldToBrowser();
  await yieldToBrowser();
}
