import type { ShadowGenerator } from "@babylonjs/core/Lights/Shadows/shadowGenerator.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";

/** The meshes that cast the sun's shadows. They follow its shadow generator, which may be the view's or the host's. */
export class ShadowCasters {
  private generator: ShadowGenerator | undefined;
  private readonly meshes = new Set<AbstractMesh>();
  /** Those that the view put in the generator's list. Any that the host had put there stay when they are removed. */
  private readonly listed = new Set<AbstractMesh>();

  add(mesh: AbstractMesh): void {
    if (this.meshes.has(mesh)) return;
    this.meshes.add(mesh);
    this.list(mesh);
  }

  remove(mesh: AbstractMesh): void {
    this.meshes.delete(mesh);
    this.unlist(mesh);
  }

  castInto(generator: ShadowGenerator | undefined): void {
    for (const mesh of this.meshes) if (mesh.isDisposed()) this.remove(mesh);
    if (generator === this.generator) return;
    for (const mesh of this.listed) this.unlist(mesh);
    this.generator = generator;
    for (const mesh of this.meshes) this.list(mesh);
  }

  private list(mesh: AbstractMesh): void {
    if (!this.generator || this.generator.getShadowMap()?.renderList?.includes(mesh)) return;
    this.generator.addShadowCaster(mesh, false);
    this.listed.add(mesh);
  }

  private unlist(mesh: AbstractMesh): void {
    if (this.listed.delete(mesh)) this.generator?.removeShadowCaster(mesh, false);
  }
}
