import type { Material } from "@babylonjs/core/Materials/material.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { SerializationHelper } from "@babylonjs/core/Misc/decorators.serialization.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { PlantType } from "../../flora/plant-library.js";
import { copyHostMeshes, meshesUnder } from "../host-meshes.js";
import { addHostShader, canTakeShader } from "../host-shading.js";
import type { RenderContext } from "../render-context.js";
import { HOST_SHADING } from "../shading/host-shader.js";
import type { Shader } from "../shading/shader.js";
import { SWAY, swayUniforms } from "./sway.js";

export const HOST_PLANT_SHADER: Shader = {
  name: "host_plant",
  isOnHostMaterial: true,
  source: /* glsl */ `
    ${HOST_SHADING}
    ${SWAY}
    vec3 place(Vertex vertex) {
      return vertex.position + bend(plantOf(vertex), max(vertex.local.y, 0.0));
    }`,
};

/** The meshes that the host game has given for plants. They are copied, and the originals are never changed. */
export class HostPlants {
  private readonly context: RenderContext;
  private readonly nodes: Readonly<Record<string, TransformNode | undefined>>;
  private readonly swayingMaterials = new Map<string, Material>();

  constructor(context: RenderContext, nodes: Readonly<Record<string, TransformNode | undefined>>) {
    this.context = context;
    this.nodes = nodes;
  }

  has(name: string): boolean {
    return Object.hasOwn(this.nodes, name) && this.nodes[name] !== undefined;
  }

  /** Copies a plant's meshes, scaled to a height of 1 above the node's own origin. */
  copy(context: RenderContext, name: string, plantType: PlantType): Mesh[] {
    const node = this.nodes[name] as TransformNode;
    const baseY = node.computeWorldMatrix(true).getTranslation().y;
    const parts = meshesUnder(node);
    for (const part of parts) part.computeWorldMatrix(true);
    const scale = 1 / Math.max(1e-6, ...parts.map((part) => part.getBoundingInfo().boundingBox.maximumWorld.y - baseY));
    const copies = copyHostMeshes(context, node, `own-${name}`, {
      scale,
      isShared: plantType === "tree",
      materialFor: (original) => this.withSway(original, plantType),
    });
    if (plantType === "tree") for (const mesh of copies) context.shared.shadowCasters.add(mesh);
    return copies;
  }

  /** A copy of a material that sways in the wind, or the original if it cannot take a plugin. */
  private withSway(original: Material, plantType: PlantType): Material {
    const key = `${original.uniqueId} ${plantType}`;
    const cached = this.swayingMaterials.get(key);
    if (cached || !canTakeShader(original)) return cached ?? original;
    const MaterialClass = original.constructor as new (name: string, scene: Scene) => Material;
    // Unlike `clone`, this shares the host's textures.
    const material = this.context.own(
      SerializationHelper.Instanciate(() => new MaterialClass("", this.context.scene), original),
    );
    Object.assign(material, { name: `skerry:${original.name}`, id: `skerry:${original.id}` });
    addHostShader(material, HOST_PLANT_SHADER, swayUniforms(plantType));
    this.swayingMaterials.set(key, material);
    return material;
  }
}
