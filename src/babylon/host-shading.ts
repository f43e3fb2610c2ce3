import type { Material } from "@babylonjs/core/Materials/material.js";
import type { MultiMaterial } from "@babylonjs/core/Materials/multiMaterial.js";
import { Vector3, Vector4 } from "@babylonjs/core/Maths/math.vector.js";
import { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { InstancedMesh } from "@babylonjs/core/Meshes/instancedMesh.js";
import type { Node } from "@babylonjs/core/node.js";
import type { RegionShadingLayer } from "./ground/region-shading-layer.js";
import type { RenderContext, RenderLayer } from "./render-context.js";
import { HOST_SHADER } from "./shading/host-shader.js";
import type { Shader } from "./shading/shader.js";
import { addShaderPlugin, shaderUseOf } from "./shading/shader-plugin.js";
import type { Uniforms } from "./shading/shared-uniforms.js";

/** The materials whose shaders can be patched. Any other still gets shadows. */
const PLUGIN_MATERIALS = /^(Standard|PBR|PBRMetallicRoughness|PBRSpecularGlossiness)Material$/;
/** A transform that puts every point outside a map. */
const OFF_THE_MAP = new Vector4(0, 0, -1, -1);

/** Babylon cannot take a plugin off a material. So it stays, and does nothing for a mesh that is not listed here. */
const layersByMesh = new WeakMap<AbstractMesh, HostShadingLayer>();

export function canTakeShader(material: Material): boolean {
  return PLUGIN_MATERIALS.test(material.getClassName());
}

/** Lets a host's material shade the meshes that a view includes. `shader` has the source of `HOST_SHADER`, or more. */
export function addHostShader(material: Material, shader: Shader = HOST_SHADER, uniforms: Uniforms = {}): void {
  if (!canTakeShader(material) || shaderUseOf(material)) return;
  const own = { ...uniforms };
  addShaderPlugin(material, {
    shader,
    // The plugin outlives a change of quality.
    quality: "high",
    appliesTo: (mesh) => layersByMesh.has(mesh),
    uniformsFor: (mesh) => (layersByMesh.get(mesh) as HostShadingLayer).uniformsFor(mesh, own),
  });
}

/** Gives the island's shadows, shade, haze, water and tone curve to meshes that have the host's materials. */
export class HostShadingLayer implements RenderLayer {
  private readonly context: RenderContext;
  private readonly shading: RegionShadingLayer;
  private readonly nodes: readonly Node[];
  /** The meshes that are shaded, with whether each took shadows before. */
  private readonly shaded = new Map<AbstractMesh, boolean>();
  private casters = new Set<AbstractMesh>();
  private readonly centre = new Vector3();

  constructor(context: RenderContext, shading: RegionShadingLayer, nodes: readonly Node[]) {
    this.context = context;
    this.shading = shading;
    this.nodes = nodes;
  }

  /** Looks through the nodes each time, since the host may add children to them or change their materials. */
  update(): void {
    const included = this.nodes
      .flatMap((node) => (node instanceof AbstractMesh ? [node, ...node.getChildMeshes()] : node.getChildMeshes()))
      .filter((mesh) => !mesh.metadata?.skerry && !mesh.isDisposed() && mesh.getTotalVertices() > 0);
    this.setCasters(included);
    // An instance is drawn with its source.
    const sources = included.map((mesh) => (mesh as InstancedMesh).sourceMesh ?? mesh);
    this.setShaded(new Set([...sources, ...this.context.shared.meshesWithHostMaterials]));
  }

  dispose(): void {
    this.setCasters([]);
    this.setShaded(new Set());
  }

  /** A mesh takes the baked shadows of the region that its middle is in. */
  uniformsFor(mesh: AbstractMesh, own: Uniforms): [shared: Uniforms, own: Uniforms] {
    const { current, toIsland, detailTextures } = this.context.shared;
    const { x, z } = Vector3.TransformCoordinatesToRef(
      mesh.getBoundingInfo().boundingBox.centerWorld,
      toIsland,
      this.centre,
    );
    const region = this.shading.at(x, z);
    Object.assign(own, {
      skShadowHeights: region?.shadowHeights ?? detailTextures.noise,
      skShadowHeightsTransform: region?.shadowHeights ? region.uniforms.lightmapTransform : OFF_THE_MAP,
    });
    return [current.uniforms, own];
  }

  private setCasters(meshes: readonly AbstractMesh[]): void {
    const { shadowCasters } = this.context.shared;
    const wanted = new Set(meshes);
    for (const mesh of this.casters) if (!wanted.has(mesh)) shadowCasters.remove(mesh);
    for (const mesh of wanted) shadowCasters.add(mesh);
    this.casters = wanted;
  }

  private setShaded(wanted: ReadonlySet<AbstractMesh>): void {
    for (const [mesh, tookShadows] of this.shaded) {
      if (wanted.has(mesh)) continue;
      this.shaded.delete(mesh);
      layersByMesh.delete(mesh);
      mesh.receiveShadows = tookShadows;
      mesh.resetDrawCache();
    }
    for (const mesh of wanted) {
      const material = mesh.material ?? this.context.scene.defaultMaterial;
      for (const part of (material as MultiMaterial).subMaterials ?? [material]) if (part) addHostShader(part);
      // Another view may have it already.
      if (layersByMesh.has(mesh)) continue;
      this.shaded.set(mesh, mesh.receiveShadows);
      layersByMesh.set(mesh, this);
      mesh.receiveShadows = true;
      mesh.resetDrawCache();
    }
    if (wanted.size > 0) this.shading.keepShadowHeights();
  }
}
