import type { Material } from "@babylonjs/core/Materials/material.js";
import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { SerializationHelper } from "@babylonjs/core/Misc/decorators.serialization.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { PlantType } from "../../flora/plant-library.js";
import { copyHostMeshes, meshesUnder } from "../host-meshes.js";
import type { RenderContext } from "../render-context.js";
import { addShaderPlugin } from "../shading/surface-material.js";
import { SWAY_SHADER } from "./plant-shaders.js";
import { windResponseUniform } from "./sway.js";

/** The materials that take a plugin, and so can be bent by the wind. */
const PLUGIN_MATERIALS = ["StandardMaterial", "PBRMaterial"];

/** The meshes that the host game has given for plants. They are copied, and the originals are never changed. */
export class HostPlants {
  private readonly context: RenderContext;
  private readonly nodes: Readonly<Record<string, TransformNode | undefined>>;
  private readonly windMap: BaseTexture;
  private readonly swayingMaterials = new Map<string, Material>();

  constructor(
    context: RenderContext,
    nodes: Readonly<Record<string, TransformNode | undefined>>,
    windMap: BaseTexture,
  ) {
    this.context = context;
    this.nodes = nodes;
    this.windMap = windMap;
  }

  has(name: string): boolean {
    return Object.hasOwn(this.nodes, name) && this.nodes[name] !== undefined;
  }

  /** Copies a plant's meshes, scaled to a height of 1 above the node's own origin. */
  copy(name: string, plantType: PlantType): Mesh[] {
    const node = this.nodes[name] as TransformNode;
    const baseY = node.computeWorldMatrix(true).getTranslation().y;
    const parts = meshesUnder(node);
    for (const part of parts) part.computeWorldMatrix(true);
    const scale = 1 / Math.max(1e-6, ...parts.map((part) => part.getBoundingInfo().boundingBox.maximumWorld.y - baseY));
    const copies = copyHostMeshes(this.context, node, `own-${name}`, {
      scale,
      materialFor: (original) => this.withSway(original, plantType),
    });
    if (plantType === "tree") for (const mesh of copies) this.context.shadows?.addShadowCaster(mesh);
    return copies;
  }

  /** A copy of a material that sways in the wind, or the original if it cannot take a plugin. */
  private withSway(original: Material, plantType: PlantType): Material {
    const key = `${original.uniqueId} ${plantType}`;
    const cached = this.swayingMaterials.get(key);
    if (cached || !PLUGIN_MATERIALS.includes(original.getClassName())) return cached ?? original;
    const MaterialClass = original.constructor as new (name: string, scene: Scene) => Material;
    // Unlike `clone`, this shares the host's textures.
    const material = this.context.own(
      SerializationHelper.Instanciate(() => new MaterialClass("", this.context.scene), original),
    );
    Object.assign(material, { name: `skerry:${original.name}`, id: `skerry:${original.id}` });
    addShaderPlugin(this.context, material, SWAY_SHADER, {
      uniforms: { windResponse: windResponseUniform(plantType) },
      vertexTextures: { windMap: this.windMap },
    });
    this.swayingMaterials.set(key, material);
    return material;
  }
}
