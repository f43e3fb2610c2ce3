import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { ObjectRenderer } from "@babylonjs/core/Rendering/objectRenderer.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { poseOfCamera, poseOfPass } from "./camera-poses.js";
import type { IslandRenderer } from "./island-renderer.js";
import type { RenderContext } from "./render-context.js";

/**
 * Gives its own detail to each pass that draws the island's ground into a texture: a mirror, a probe, a second camera's
 * render target, or a task of a frame graph. Babylon announces none of these as a camera.
 */
export class OffscreenPasses {
  private readonly root: TransformNode;
  private readonly scene: Scene;
  private readonly currentRenderer: () => IslandRenderer;
  private readonly stopsByPass = new Map<ObjectRenderer, () => void>();

  constructor(root: TransformNode, currentRenderer: () => IslandRenderer) {
    this.root = root;
    this.scene = root.getScene();
    this.currentRenderer = currentRenderer;
  }

  /** Finds new passes. Called in each frame, it comes after a mirror's own observer, which sets the mirror's matrices. */
  update(): void {
    const { objectRenderers } = this.scene;
    for (const pass of this.stopsByPass.keys()) if (!objectRenderers.includes(pass)) this.stopsByPass.delete(pass);
    for (const pass of objectRenderers) if (!this.stopsByPass.has(pass)) this.stopsByPass.set(pass, this.watch(pass));
  }

  dispose(): void {
    for (const stop of this.stopsByPass.values()) stop();
    this.stopsByPass.clear();
  }

  private watch(pass: ObjectRenderer): () => void {
    let outer: RenderContext | undefined;
    const observers = [
      pass.onBeforeRenderObservable.add(() => {
        if (!this.drawsGround(pass)) return;
        outer = this.currentRenderer().shared.current;
        this.prepare(pass);
      }),
      pass.onAfterRenderObservable.add(() => {
        if (outer && !outer.isDisposed) outer.shared.current = outer;
        outer = undefined;
      }),
    ];
    return () => {
      for (const observer of observers) observer.remove();
    };
  }

  /** A shadow map does not count, since the view has drawn for its camera already. */
  private drawsGround({ renderList, renderPassId }: ObjectRenderer): boolean {
    if (!renderList?.some((mesh) => this.groupOf(mesh) === "terrain")) return false;
    const generators = this.scene.lights.flatMap((light) => [...(light.getShadowGenerators()?.values() ?? [])]);
    return !generators.some((generator) => generator.getShadowMap()?.renderPassId === renderPassId);
  }

  private prepare(pass: ObjectRenderer): void {
    const { scene } = this;
    const camera = scene.activeCamera;
    if (camera?.getViewMatrix().equals(scene.getViewMatrix())) {
      const owner = camera.rigParent ?? camera;
      this.currentRenderer().draw(owner, poseOfCamera(owner, scene.getEngine().getRenderHeight()), false);
    } else this.currentRenderer().draw(pass, poseOfPass(scene, pass.options.numPasses > 1), false);
    this.completeList(pass.renderList as AbstractMesh[]);
  }

  /** Meshes come and go as the camera moves, so a list that the host made once gets the new ones of each sort in it. */
  private completeList(list: AbstractMesh[]): void {
    if (list === this.scene.meshes) return;
    const listed = new Set(list);
    const groups = new Set(list.map((mesh) => this.groupOf(mesh)));
    for (const mesh of this.root.getChildMeshes(true)) {
      const group = this.groupOf(mesh);
      if (group && groups.has(group) && !listed.has(mesh)) list.push(mesh);
    }
    for (let index = list.length - 1; index >= 0; index--)
      if (list[index].metadata?.skerry && list[index].isDisposed()) list.splice(index, 1);
  }

  /** A mesh's tag, with near and far plants as one. */
  private groupOf({ metadata, parent }: AbstractMesh): string | undefined {
    const tag: string | undefined = parent === this.root ? metadata?.skerry : undefined;
    return tag === "spare" ? "terrain" : tag?.replace("far-", "");
  }
}
