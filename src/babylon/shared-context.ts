import type { ShadowGenerator } from "@babylonjs/core/Lights/Shadows/shadowGenerator.js";
import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { IslandWorld } from "../island/world.js";
import { anisotropyOf, type Quality } from "./quality.js";
import { createDetailTextures, type DetailTextures } from "./shading/detail-textures.js";
import type { Daylight } from "./sky/daylight.js";
import { ShadowCasters } from "./sky/shadow-casters.js";

/**
 * Metres. Shaders work in single precision, so they measure positions from the render origin: the point on a grid of
 * this spacing that is nearest the main camera. All their noise repeats at this distance, so its jumps do not show.
 */
const RENDER_ORIGIN_GRID = 2048;

/** What a view has once, however many cameras see it. */
export class SharedContext<Context extends { hideMeshes(): void; showMeshes(): void }> {
  /** The parent of everything drawn. Its local space is the island's. */
  readonly root: TransformNode;
  readonly world: IslandWorld;
  readonly quality: Quality;
  /** The anisotropic filtering of textures that are seen at a grazing angle. */
  readonly anisotropy: number;
  readonly detailTextures: DetailTextures;
  readonly daylight: Daylight = { sunHeight: 1, overcast: 0 };
  readonly shadowCasters = new ShadowCasters();
  /** The view's copies of the host's models, and its ground if that has the host's material. */
  readonly meshesWithHostMaterials = new Set<AbstractMesh>();
  /** One for each camera, mirror or probe, with the main camera's first. */
  readonly contexts: Context[] = [];
  /** In island space. */
  readonly renderOrigin = new Vector3();
  /** From the scene's world space to island space. */
  readonly toIsland = new Matrix();
  /** How many calls of `view.ready()` are in progress. */
  activeFlushes = 0;
  /** The shadow map of the view's own sun, if it has one. */
  ownShadows: ShadowGenerator | undefined;
  private active: Context | undefined;

  constructor(root: TransformNode, world: IslandWorld, quality: Quality) {
    this.root = root;
    this.world = world;
    this.quality = quality;
    this.anisotropy = anisotropyOf(quality, root.getEngine());
    this.detailTextures = createDetailTextures(root.getScene(), this.anisotropy);
  }

  /** The context of the camera that is drawing. Materials read its uniforms, and only its meshes are visible. */
  get current(): Context {
    return this.active ?? this.contexts[0];
  }

  set current(context: Context) {
    if (context === this.current) return;
    this.current.hideMeshes();
    context.showMeshes();
    this.active = context;
  }

  centreOn({ x, z }: Vector3): void {
    const snapped = (coordinate: number): number => Math.round(coordinate / RENDER_ORIGIN_GRID) * RENDER_ORIGIN_GRID;
    this.renderOrigin.set(snapped(x), 0, snapped(z));
  }
}
