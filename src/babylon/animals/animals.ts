import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import { clamp } from "../../core/maths.js";
import type { RegionLooks } from "../ground/region-looks.js";
import { Instances } from "../instances.js";
import type { SurfaceShader } from "../shading/compose.js";
import { createSurface } from "../shading/surface.js";
import type { Layer, Stage } from "../stage.js";
import { ANIMAL_BODIES } from "./bodies/animal-bodies.js";

/** An animal smaller on screen than this many pixels a metre is not drawn. */
const FEWEST_PIXELS = 1.2;
/** Within this, animals out of view are drawn too, for their shadows. */
const SHADOW_REACH = 15;

const ANIMAL: SurfaceShader = {
  name: "animal",
  // `gait` is per animal: phase, effort, grazing, and how much sun it gets.
  attributes: { swingSine: "vec3", swingCosine: "vec3", graze: "vec3", gait: "vec4" },
  varyings: { sunshine: "float" },
  pose: "positionUpdated += gait.y * (swingSine * sin(gait.x) + swingCosine * cos(gait.x)) + gait.z * graze;",
  place: "sunshine = gait.w;",
  surface: "albedo = baseColor.rgb; sunlit = sunshine; occlusion = mix(0.7, 1.0, sunshine);",
  // Feathers and fins let light through, which keeps a gull white from below.
  finish: "light += albedo * sunshine * (0.2 * skHorizon.rgb + 0.12 * skSunColour.rgb);",
};

/** One draw call for each species, animated in the vertex shader. */
export function createAnimals(stage: Stage, looks: RegionLooks): Layer {
  const material = createSurface(stage, ANIMAL);
  material.backFaceCulling = false;
  material.twoSidedLighting = true;
  const herds = stage.world.fauna.species.map(({ look }) => {
    const { positions, normals, colours, indices, ...poses } = ANIMAL_BODIES[look]();
    const mesh = stage.createMesh("animal", material);
    Object.assign(new VertexData(), { positions, normals, colors: colours, indices }).applyToMesh(mesh);
    for (const [kind, offsets] of Object.entries(poses)) mesh.setVerticesData(kind, offsets, false, 3);
    mesh.receiveShadows = false;
    stage.shadows?.addShadowCaster(mesh);
    return new Instances(mesh, ["gait"]);
  });

  function update(): void {
    const { world, lagSeconds } = stage;
    const { Position, Velocity, Animal } = world.components;
    for (const herd of herds) herd.begin(stage.anchor);
    for (const animal of world.fauna.animals) {
      const x = Position.x[animal] - Velocity.x[animal] * lagSeconds;
      const y = Position.y[animal] - Velocity.y[animal] * lagSeconds;
      const z = Position.z[animal] - Velocity.z[animal] * lagSeconds;
      const range = stage.rangeTo(x, y, z);
      if (range * FEWEST_PIXELS > stage.pixelsPerRadian || (range > SHADOW_REACH && !stage.sees(x, y, z, 2))) continue;
      const herd = herds[Animal.species[animal]];
      const at = herd.add(
        x,
        y,
        z,
        Animal.size[animal],
        Animal.heading[animal],
        Animal.pitch[animal],
        Animal.bank[animal],
      );
      const sunshine = clamp(1 + (Math.max(0, y) - looks.shadeHeight(x, z, true)) / 5, 0.1, 1);
      herd.set("gait", at, Animal.phase[animal], Animal.effort[animal], Animal.grazing[animal], sunshine);
    }
    for (const herd of herds) herd.end();
  }

  return { update };
}
