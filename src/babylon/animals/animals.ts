import type { Material } from "@babylonjs/core/Materials/material.js";
import { ShadowDepthWrapper } from "@babylonjs/core/Materials/shadowDepthWrapper.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { parseColour } from "../../core/colour.js";
import type { Entity } from "../../core/entities.js";
import { randomAt } from "../../core/hash.js";
import { clamp, TURN } from "../../core/maths.js";
import type { Species } from "../../fauna/species-schema.js";
import type { RegionLooks } from "../ground/region-looks.js";
import { copyParts } from "../host-meshes.js";
import { Instances } from "../instances.js";
import type { ViewSettings } from "../options.js";
import { createSurface } from "../shading/surface.js";
import type { Layer, Stage } from "../stage.js";
import { ANIMAL, COATS } from "./animal-shader.js";
import { ANIMAL_BODIES } from "./bodies/animal-bodies.js";

/** An animal is not drawn if its radius is fewer pixels than this. */
const FEWEST_PIXELS = 0.4;
/** Within this, animals out of view are drawn too, for their shadows. */
const SHADOW_REACH = 15;

/** One draw call for each species, animated in the vertex shader. */
export function createAnimals(stage: Stage, looks: RegionLooks, hosts: ViewSettings["animals"]): Layer {
  const material = createSurface(stage, ANIMAL);
  material.backFaceCulling = false;
  material.twoSidedLighting = true;
  // Without this a grazing goat's shadow would hold its head up.
  if (stage.shadows) material.shadowDepthWrapper = new ShadowDepthWrapper(material, stage.scene);
  const herds = stage.world.fauna.kinds.map(({ species, members }) => {
    const host = Object.hasOwn(hosts, species.name) ? hosts[species.name] : undefined;
    const parts = host === undefined ? [generate(stage, species, material)] : host ? adopt(stage, species, host) : [];
    return {
      members,
      parts,
      isGenerated: host === undefined,
      isSwimmer: species.habitat.medium === "water",
      radius: species.body.radius,
      variety: species.look.variety,
    };
  });

  function add(animal: Entity, { parts, isGenerated, isSwimmer, radius, variety }: (typeof herds)[number]): void {
    const { lagSeconds } = stage;
    const { Position, Velocity, Animal, Identity, Motion } = stage.world.components;
    const x = Position.x[animal] - Velocity.x[animal] * lagSeconds;
    const y = Position.y[animal] - Velocity.y[animal] * lagSeconds;
    const z = Position.z[animal] - Velocity.z[animal] * lagSeconds;
    const size = Animal.size[animal];
    const range = stage.rangeTo(x, y, z);
    if (range * FEWEST_PIXELS > radius * stage.pixelsPerRadian) return;
    if (range > SHADOW_REACH && !stage.sees(x, y, z, 2 * Math.max(size, 2 * radius))) return;
    const heading = Animal.heading[animal] - Motion.turn[animal] * lagSeconds;
    for (const part of parts) {
      const at = part.add(x, y, z, size, heading, Animal.pitch[animal], Animal.bank[animal]);
      if (!isGenerated) continue;
      const phase = (Animal.phase[animal] - Motion.beat[animal] * lagSeconds + TURN) % TURN;
      const sunshine = clamp(1 + (Math.max(0, y) - looks.shadeHeight(x, z, true)) / 5, 0.1, 0.99);
      // Only the sea dims what is in it, so from above, a fish in a lake takes the darkest coat.
      const isInLake = isSwimmer && y > 0 && stage.uniforms.water.z === 0;
      const coat = isInLake ? COATS - 1 : Math.floor(COATS * variety * randomAt(6, Identity.id[animal], 0) ** 1.5);
      part.set("gait", at, phase, Animal.effort[animal], Animal.posture[animal], coat + sunshine);
    }
  }

  function update(): void {
    for (const herd of herds) {
      for (const part of herd.parts) part.begin(stage.anchor);
      for (const animal of herd.members) add(animal, herd);
      for (const part of herd.parts) part.end();
    }
  }

  return { update };
}

function generate(stage: Stage, { look }: Species, material: Material): Instances<"gait"> {
  const { positions, normals, colours, indices, ...offsets } = ANIMAL_BODIES[look.body]();
  const tint = [...parseColour(look.tint).map((channel) => (channel / 255) ** 2.2), 1];
  const colors = colours.map((value, at) => value * tint[at % 4]);
  const mesh = stage.createMesh("animal", material);
  Object.assign(new VertexData(), { positions, normals, colors, indices }).applyToMesh(mesh);
  for (const [kind, values] of Object.entries(offsets)) mesh.setVerticesData(kind, values, false, 4);
  mesh.receiveShadows = false;
  stage.shadows?.addShadowCaster(mesh);
  return new Instances(mesh, ["gait"]);
}

function adopt(stage: Stage, { name }: Species, node: TransformNode): Instances<"gait">[] {
  return copyParts(stage, node, `own-${name}`).map((mesh) => {
    stage.shadows?.addShadowCaster(mesh);
    return new Instances(mesh);
  });
}
