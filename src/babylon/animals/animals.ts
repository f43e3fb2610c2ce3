import type { Material } from "@babylonjs/core/Materials/material.js";
import { ShadowDepthWrapper } from "@babylonjs/core/Materials/shadowDepthWrapper.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { parseColour } from "../../core/colour.js";
import type { Entity } from "../../core/entities.js";
import { randomAt } from "../../core/hash.js";
import { clamp, TURN } from "../../core/maths.js";
import type { Species } from "../../fauna/species/species-schema.js";
import type { RegionShadingLayer } from "../ground/region-shading-layer.js";
import { copyHostMeshes } from "../host-meshes.js";
import { InstanceBatch } from "../instance-batch.js";
import type { ViewSettings } from "../options.js";
import type { RenderContext, RenderLayer } from "../render-context.js";
import { createSurfaceMaterial } from "../shading/surface-material.js";
import { ANIMAL_SHADER, COAT_SHADES } from "./animal-shader.js";
import { ANIMAL_BODIES } from "./bodies/animal-bodies.js";

/** An animal whose radius on screen is smaller than this is not drawn. */
const MIN_RADIUS_PIXELS = 0.4;
/** Within this many metres, animals that are out of view are drawn too, for their shadows. */
const SHADOW_CASTER_RANGE = 15;

/** Draws the animals: one instanced draw call for each species, animated in the vertex shader. */
export function createAnimals(
  context: RenderContext,
  shading: RegionShadingLayer,
  hostModels: ViewSettings["animals"],
): RenderLayer {
  const material = createSurfaceMaterial(context, ANIMAL_SHADER);
  material.backFaceCulling = false;
  material.twoSidedLighting = true;
  // Runs the same vertex animation in the shadow pass, or a grazing goat's shadow would hold its head up.
  if (context.shadows) material.shadowDepthWrapper = new ShadowDepthWrapper(material, context.scene);
  const speciesBatches = context.world.fauna.populations.map(({ species, members }) => {
    const hostModel = Object.hasOwn(hostModels, species.name) ? hostModels[species.name] : undefined;
    const parts =
      hostModel === undefined
        ? [createBuiltInBatch(context, species, material)]
        : hostModel
          ? createHostBatches(context, species, hostModel)
          : [];
    return {
      members,
      parts,
      isBuiltIn: hostModel === undefined,
      isSwimmer: species.habitat.medium === "water",
      radius: species.body.radius,
      variety: species.look.variety,
    };
  });

  function addAnimal(
    animal: Entity,
    { parts, isBuiltIn, isSwimmer, radius, variety }: (typeof speciesBatches)[number],
  ): void {
    const { lagSeconds } = context;
    const { Position, Velocity, Animal, Identity, Motion } = context.world.components;
    const x = Position.x[animal] - Velocity.x[animal] * lagSeconds;
    const y = Position.y[animal] - Velocity.y[animal] * lagSeconds;
    const z = Position.z[animal] - Velocity.z[animal] * lagSeconds;
    const size = Animal.size[animal];
    const distance = context.distanceFromEye(x, y, z);
    if (distance * MIN_RADIUS_PIXELS > radius * context.pixelsPerRadian) return;
    if (distance > SHADOW_CASTER_RANGE && !context.isSphereVisible(x, y, z, 2 * Math.max(size, 2 * radius))) return;
    const heading = Animal.heading[animal] - Motion.turn[animal] * lagSeconds;
    for (const part of parts) {
      const offset = part.add(x, y, z, size, heading, Animal.pitch[animal], Animal.bank[animal]);
      if (!isBuiltIn) continue;
      const phase = (Animal.phase[animal] - Motion.beat[animal] * lagSeconds + TURN) % TURN;
      const sunShare = clamp(1 + (Math.max(0, y) - shading.shadowHeight(x, z, true)) / 5, 0.1, 0.99);
      // Shaders dim what is under the sea but not what is under a lake, so from above a lake fish takes the darkest
      // coat.
      const isEyeInFreshWater = context.uniforms.water.z !== 0;
      const isInLake = isSwimmer && y > 0 && !isEyeInFreshWater;
      const coat = isInLake
        ? COAT_SHADES - 1
        : Math.floor(COAT_SHADES * variety * randomAt(6, Identity.id[animal], 0) ** 1.5);
      part.set("gait", offset, phase, Animal.effort[animal], Animal.posture[animal], coat + sunShare);
    }
  }

  function update(): void {
    for (const entry of speciesBatches) {
      for (const part of entry.parts) part.begin(context.renderOrigin);
      for (const animal of entry.members) addAnimal(animal, entry);
      for (const part of entry.parts) part.end();
    }
  }

  return { update };
}

function createBuiltInBatch(context: RenderContext, { look }: Species, material: Material): InstanceBatch<"gait"> {
  const { positions, normals, colours, indices, ...offsets } = ANIMAL_BODIES[look.body]();
  const tint = [...parseColour(look.tint).map((channel) => (channel / 255) ** 2.2), 1];
  const colors = colours.map((value, index) => value * tint[index % 4]);
  const mesh = context.createMesh("animal", material);
  Object.assign(new VertexData(), { positions, normals, colors, indices }).applyToMesh(mesh);
  for (const [attribute, values] of Object.entries(offsets)) mesh.setVerticesData(attribute, values, false, 4);
  mesh.receiveShadows = false;
  context.shadows?.addShadowCaster(mesh);
  return new InstanceBatch(mesh, ["gait"]);
}

function createHostBatches(context: RenderContext, { name }: Species, node: TransformNode): InstanceBatch<"gait">[] {
  return copyHostMeshes(context, node, `own-${name}`).map((mesh) => {
    context.shadows?.addShadowCaster(mesh);
    return new InstanceBatch(mesh);
  });
}
