import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import { createKey, randomAt } from "../../core/hash.js";
import { smoothstep } from "../../core/maths.js";
import { perlin } from "../../core/noise.js";
import type { RegionShadingLayer } from "../ground/region-shading-layer.js";
import { InstanceBatch } from "../instance-batch.js";
import type { RenderContext, RenderLayer } from "../render-context.js";
import { ScatterLayer } from "../scatter.js";
import type { Shader } from "../shading/shader.js";
import { createSurfaceMaterial } from "../shading/surface-material.js";
import { levelNormals } from "./level-normals.js";

const [FROND_COUNT, FROND_SEGMENTS] = [6, 7];
/** Seaweed grows between these depths, in beds of about this many metres across. */
const [MIN_DEPTH, MAX_DEPTH, BED_METRES] = [1.3, 11, 9];

export const SEAWEED_SHADER: Shader = {
  name: "seaweed",
  source: /* glsl */ `
    uniform float drawRange;
    varying vec3 frondColour;

    const vec2 SURGE_RATES = vec2(0.9, 0.7); // radians a second
    const float SURGE_WAVE_NUMBER = 0.3927;
    const vec3 TRAILING = vec3(0.42, -0.2, 0.25);
    const vec3 OLIVE_KELP = vec3(0.1, 0.075, 0.015);
    const vec3 GOLDEN_KELP = vec3(0.34, 0.15, 0.02);

    vec3 place(Vertex vertex) {
      vec3 foot = vertex.origin;
      float stemShare = vertex.local.y;
      vec2 surge = 0.16 * sin(SURGE_RATES * skTime + SURGE_WAVE_NUMBER * foot.xz - 6.0 * stemShare + 9.0 * vertex.local.zx);
      // All fronds trail the same way, further toward their tips.
      vec3 swayed = vertex.position + (vertex.position.y - foot.y) * (vec3(surge.x, 0.0, surge.y) + stemShare * TRAILING);
      // A plant shrinks away at the edge of the draw range, and where it would wrap round the eye.
      float size = smoothstep(1.0, 3.5, distance(foot.xz, skEye.xz)) * fadeOut(0.7, 1.0, distance(foot, skEye) / drawRange);
      return mix(foot, swayed, size);
    }

    void shadeVertex(Vertex vertex) {
      frondColour = mix(OLIVE_KELP, GOLDEN_KELP, fract(dot(vertex.origin.xz, vec2(3.0, 5.0)))) * (0.35 + 1.1 * vertex.local.y);
      passMedium(mediumBefore(vertex.position), 1.0);
    }

    Surface surface(Fragment fragment) {
      return surfaceThrough(passedMedium(), matte(frondColour, UP, 1.0));
    }`,
};

/** Beds of kelp round the camera, which sway with the surge. They are no part of the simulation. */
export function createSeaweed(context: RenderContext, shading: RegionShadingLayer): RenderLayer {
  const { ground, seed } = context.world;
  const range = context.quality.undergrowthRange;
  const material = createSurfaceMaterial(context, SEAWEED_SHADER, { drawRange: range });
  material.backFaceCulling = false;
  const mesh = context.createMesh("seaweed", material);
  mesh.receiveShadows = false;
  createSeaweedGeometry().applyToMesh(mesh);
  const weeds = new InstanceBatch(mesh);
  const key = createKey(seed, "seaweed");
  return new ScatterLayer(context, shading, {
    batches: [weeds],
    range,
    tileSize: 16,
    find(minX, minZ, tileSize, visit): void {
      for (let spot = 0; spot < tileSize * tileSize; spot++) {
        const [column, row] = [minX + (spot % tileSize), minZ + Math.floor(spot / tileSize)];
        const [x, z] = [column + randomAt(key, column, row), row + randomAt(key + 1, column, row)];
        const y = ground.heightAt(x, z);
        if (y > -MIN_DEPTH || y < -MAX_DEPTH || !ground.isLoaded(x, z)) continue;
        const lushness = smoothstep(0.05, 0.4, perlin(key, x / BED_METRES, z / BED_METRES));
        const roll = randomAt(key + 2, column, row);
        if (roll < 0.8 * lushness)
          visit(x, y - 0.05, z, Math.min(-0.6 * y, 0.5 + 2 * lushness * randomAt(key + 3, column, row)));
      }
    },
    addInstance: (x, y, z, height) => void weeds.add(x, y, z, height, 40 * x),
  });
}

/** A bunch of ribbons, one unit high. */
function createSeaweedGeometry(): VertexData {
  const [positions, indices]: number[][] = [[], []];
  for (let frond = 0; frond < FROND_COUNT; frond++) {
    const length = 1 - 0.55 * randomAt(1, frond, 0);
    for (let joint = 0; joint <= FROND_SEGMENTS; joint++) {
      const share = joint / FROND_SEGMENTS;
      const [radius, halfWidth] = [
        0.02 + 0.2 * share * (1.3 - length * share),
        0.006 + 0.04 * Math.sin(3 * share ** 1.6),
      ];
      const [heading, twist] = [2.4 * frond, 2.4 * frond + 1.6 + 1.5 * share];
      const first = positions.length / 3;
      for (const across of [-halfWidth, halfWidth])
        positions.push(
          radius * Math.cos(heading) + across * Math.cos(twist),
          length * share,
          radius * Math.sin(heading) + across * Math.sin(twist),
        );
      if (joint > 0) indices.push(first - 2, first - 1, first + 1, first - 2, first + 1, first);
    }
  }
  return Object.assign(new VertexData(), {
    positions,
    indices,
    normals: levelNormals(positions),
  });
}
