import { Buffer } from "@babylonjs/core/Buffers/buffer.js";
import type { Material } from "@babylonjs/core/Materials/material.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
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

  // The island's seconds since the frame before, for motion blur.
  let [lastTime, elapsed] = [context.world.clock.seconds, 0];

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
      part.setMotion(Velocity.x[animal] * elapsed, Velocity.y[animal] * elapsed, Velocity.z[animal] * elapsed);
      if (!isBuiltIn) continue;
      const phase = (Animal.phase[animal] - Motion.beat[animal] * lagSeconds + TURN) % TURN;
      const sunShare = clamp(1 + (Math.max(0, y) - shading.shadowHeight(x, z, true)) / 5, 0.1, 0.99);
      // Shaders dim what is under the sea but not what is under a lake, so from above a lake fish takes the darkest
      // coat.
      const isEyeInFreshWater = context.uniforms.skIsInFreshWater > 0;
      const isInLake = isSwimmer && y > 0 && !isEyeInFreshWater;
      const coat = isInLake
        ? COAT_SHADES - 1
        : Math.floor(COAT_SHADES * variety * randomAt(6, Identity.id[animal], 0) ** 1.5);
      part.set("gait", offset, phase, Animal.effort[animal], Animal.posture[animal], coat + sunShare);
    }
  }

  function update(): void {
    [lastTime, elapsed] = [context.uniforms.skTime, context.uniforms.skTime - lastTime];
    for (const entry of speciesBatches) {
      for (const part of entry.parts) part.begin(context.renderOrigin);
      for (const animal of entry.members) addAnimal(animal, entry);
      for (const part of entry.parts) part.end();
    }
  }

  return { update };
}

function createBuiltInBatch(context: RenderContext, { look }: Species, material: Material): InstanceBatch<"gait"> {
  const { positions, normals, colours, indices, swing, lift, posture } = ANIMAL_BODIES[look.body]();
  const tint = [...parseColour(look.tint).map((channel) => (channel / 255) ** 2.2), 1];
  const mesh = context.createMesh("animal", material);
  Object.assign(new VertexData(), { positions, normals, indices }).applyToMesh(mesh);
  const bodyColour = colours.map((value, index) => value * tint[index % 4]);
  setInterleaved(mesh, { swing, lift, posture, bodyColour });
  mesh.receiveShadows = false;
  context.shared.shadowCasters.add(mesh);
  return new InstanceBatch(mesh, ["gait"]);
}

/** Puts some vec4 attributes in one vertex buffer. WebGPU allows eight, and the host's motion blur takes one. */
function setInterleaved(mesh: Mesh, attributes: Record<string, ArrayLike<number>>): void {
  const lists = Object.values(attributes);
  const stride = 4 * lists.length;
  const values = Float32Array.from({ length: stride * mesh.getTotalVertices() }, (_, index) => {
    return lists[(index % stride) >> 2][4 * Math.floor(index / stride) + (index % 4)];
  });
  const buffer = new Buffer(mesh.getEngine(), values, false, stride);
  for (const [index, name] of Object.keys(attributes).entries())
    mesh.setVerticesBuffer(buffer.createVertexBuffer(name, 4 * index, 4));
  mesh.onDisposeObservable.add(() => buffer.dispose());
}

function createHostBatches(context: RenderContext, { name }: Species, node: TransformNode): InstanceBatch<"gait">[] {
  return copyHostMeshes(context, node, `own-${name}`).map((mesh) => {
    context.shared.shadowCasters.add(mesh);
    return new InstanceBatch(mesh);
  });
}
