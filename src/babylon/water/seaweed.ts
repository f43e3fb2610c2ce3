import { Vector4 } from "@babylonjs/core/Maths/math.vector.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import { createKey, randomAt } from "../../core/hash.js";
import { smoothstep } from "../../core/maths.js";
import { perlin } from "../../core/noise.js";
import type { RegionLooks } from "../ground/region-looks.js";
import { Instances } from "../instances.js";
import { Scatter } from "../scatter.js";
import type { SurfaceShader } from "../shading/compose.js";
import { createSurface } from "../shading/surface.js";
import type { Layer, Stage } from "../stage.js";

const [FRONDS, JOINTS] = [6, 7];
/** It grows between these depths, in beds of about this many metres across. */
const [SHALLOWEST, DEEPEST, BED] = [1.3, 11, 9];

const WEED: SurfaceShader = {
  name: "seaweed",
  varyings: { frond: "vec2" },
  place: /* glsl */ `
    vec3 foot = (skToIsland * finalWorld * vec4(0.0, 0.0, 0.0, 1.0)).xyz;
    float rise = positionUpdated.y;
    vec2 surge = sin(vec2(0.9, 0.7) * skEye.w + 0.3927 * foot.xz - vec2(6.0 * rise) + 9.0 * positionUpdated.zx);
    // All trail the same way, further toward their tips.
    placed += (placed.y - foot.y) * (0.16 * vec3(surge.x, 0.0, surge.y) + rise * vec3(0.42, -0.2, 0.25));
    // It shrinks away at the edge of its range, and where it would wrap round the eye.
    float away = length(foot.xz - skEye.xz);
    placed = mix(foot, placed, smoothstep(1.0, 3.5, away) * (1.0 - smoothstep(0.7, 1.0, length(foot - skEye.xyz) / growing.x)));
    frond = vec2(rise, fract(3.0 * foot.x + 5.0 * foot.z));`,
  surface: /* glsl */ `
    albedo = mix(vec3(0.1, 0.075, 0.015), vec3(0.34, 0.15, 0.02), frond.y) * (0.35 + 1.1 * frond.x);
    facing = vec3(0.0, 1.0, 0.0);`,
};

/** Beds of kelp round the camera, which sway with the surge. They are no part of the simulation. */
export function createSeaweed(stage: Stage, looks: RegionLooks): Layer {
  const { ground, seed } = stage.world;
  const reach = stage.quality.undergrowthRange;
  const material = createSurface(stage, WEED, { uniforms: { growing: new Vector4(reach, 0, 0, 0) } });
  material.backFaceCulling = false;
  const mesh = stage.createMesh("seaweed", material);
  mesh.receiveShadows = false;
  shapeWeed().applyToMesh(mesh);
  const weeds = new Instances(mesh);
  const key = createKey(seed, "seaweed");
  return new Scatter(stage, looks, {
    lists: [weeds],
    reach,
    side: 16,
    find(minX, minZ, side, found): void {
      for (let spot = 0; spot < side * side; spot++) {
        const [column, row] = [minX + (spot % side), minZ + Math.floor(spot / side)];
        const [x, z] = [column + randomAt(key, column, row), row + randomAt(key + 1, column, row)];
        const y = ground.heightAt(x, z);
        if (y > -SHALLOWEST || y < -DEEPEST || !ground.isLoaded(x, z)) continue;
        const lushness = smoothstep(0.05, 0.4, perlin(key, x / BED, z / BED));
        const lot = randomAt(key + 2, column, row);
        if (lot < 0.8 * lushness)
          found(x, y - 0.05, z, Math.min(-0.6 * y, 0.5 + 2 * lushness * randomAt(key + 3, column, row)));
      }
    },
    lay: (x, y, z, height) => void weeds.add(x, y, z, height, 40 * x),
  });
}

/** A sheaf of ribbons, one high. */
function shapeWeed(): VertexData {
  const [positions, indices]: number[][] = [[], []];
  for (let frond = 0; frond < FRONDS; frond++) {
    const length = 1 - 0.55 * randomAt(1, frond, 0);
    for (let joint = 0; joint <= JOINTS; joint++) {
      const share = joint / JOINTS;
      const [out, half] = [0.02 + 0.2 * share * (1.3 - length * share), 0.006 + 0.04 * Math.sin(3 * share ** 1.6)];
      const [way, twist] = [2.4 * frond, 2.4 * frond + 1.6 + 1.5 * share];
      const first = positions.length / 3;
      for (const side of [-half, half])
        positions.push(
          out * Math.cos(way) + side * Math.cos(twist),
          length * share,
          out * Math.sin(way) + side * Math.sin(twist),
        );
      if (joint > 0) indices.push(first - 2, first - 1, first + 1, first - 2, first + 1, first);
    }
  }
  return Object.assign(new VertexData(), {
    positions,
    indices,
    normals: positions.map((_, at) => Number(at % 3 === 1)),
  });
}
