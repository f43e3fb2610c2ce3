import type { Material } from "@babylonjs/core/Materials/material.js";
import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { SerializationHelper } from "@babylonjs/core/Misc/decorators.serialization.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { copyParts, partsOf } from "../host-meshes.js";
import { weave } from "../shading/surface.js";
import type { Stage } from "../stage.js";
import { SWAY } from "./plant-shaders.js";
import { type Habit, habitUniform } from "./sway.js";

/** The materials that take a plugin, and so can be bent by the wind. */
const BENDABLE = ["StandardMaterial", "PBRMaterial"];

/** The meshes that a host has given for plants. They are copied, and the host's own are never changed. */
export class HostPlants {
  private readonly stage: Stage;
  private readonly nodes: Readonly<Record<string, TransformNode | undefined>>;
  private readonly windMap: BaseTexture;
  private readonly bent = new Map<string, Material>();

  constructor(stage: Stage, nodes: Readonly<Record<string, TransformNode | undefined>>, windMap: BaseTexture) {
    this.stage = stage;
    this.nodes = nodes;
    this.windMap = windMap;
  }

  has(name: string): boolean {
    return Object.hasOwn(this.nodes, name) && this.nodes[name] !== undefined;
  }

  /** A copy of each part, scaled to a height of 1 above the node's own origin. */
  copy(name: string, habit: Habit): Mesh[] {
    const node = this.nodes[name] as TransformNode;
    const foot = node.computeWorldMatrix(true).getTranslation().y;
    const parts = partsOf(node);
    for (const part of parts) part.computeWorldMatrix(true);
    const scale = 1 / Math.max(1e-6, ...parts.map((part) => part.getBoundingInfo().boundingBox.maximumWorld.y - foot));
    const copies = copyParts(this.stage, node, `own-${name}`, {
      scale,
      materialFor: (original) => this.bend(original, habit),
    });
    if (habit === "tree") for (const mesh of copies) this.stage.shadows?.addShadowCaster(mesh);
    return copies;
  }

  private bend(original: Material, habit: Habit): Material {
    const key = `${original.uniqueId} ${habit}`;
    const known = this.bent.get(key);
    if (known || !BENDABLE.includes(original.getClassName())) return known ?? original;
    const Kind = original.constructor as new (name: string, scene: Scene) => Material;
    // Unlike `clone`, this shares the host's textures.
    const material = this.stage.own(SerializationHelper.Instanciate(() => new Kind("", this.stage.scene), original));
    Object.assign(material, { name: `skerry:${original.name}`, id: `skerry:${original.id}` });
    weave(this.stage, material, SWAY, {
      uniforms: { habit: habitUniform(habit) },
      vertexTextures: { windMap: this.windMap },
    });
    this.bent.set(key, material);
    return material;
  }
}
