import type { Material } from "@babylonjs/core/Materials/material.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { createKey, randomAt } from "../../core/hash.js";
import { clamp } from "../../core/maths.js";
import type { BoulderVisitor } from "../../core/surroundings.js";
import { GRANITE } from "../ground/granite.js";
import type { RegionLooks } from "../ground/region-looks.js";
import { copyParts } from "../host-meshes.js";
import { Instances } from "../instances.js";
import { Scatter } from "../scatter.js";
import type { SurfaceShader } from "../shading/compose.js";
import { createSurface } from "../shading/surface.js";
import type { Layer, Stage } from "../stage.js";
import { CAUSTICS } from "../water/caustics.js";
import { shapeStone } from "./stone-shape.js";

/** A boulder has its fine mesh within this many times its radius. */
const FINE_WITHIN = 45;
const PEBBLE_REACH = 32;
/** Pebbles on a square metre. */
const PEBBLES: Record<string, number> = {
  beach: 0.1,
  sea: 0.12,
  lake: 0.8,
  stream: 2.5,
  rock: 0.35,
  tundra: 0.4,
  heath: 0.1,
  taiga: 0.04,
};

const STONE: SurfaceShader = {
  name: "stone",
  // For each: its share of the sun, how mossy it is, its tint, and the distance at which it has shrunk away.
  attributes: { lying: "vec4" },
  varyings: { bedding: "vec4" },
  place: /* glsl */ `
    vec3 heart = (skToIsland * finalWorld * vec4(0.0, 0.0, 0.0, 1.0)).xyz;
    bedding = vec4(lying.xyz, (placed.y - heart.y) / length(placed - heart));
    placed = mix(placed, heart, smoothstep(0.75, 1.0, length(heart - skEye.xyz) / lying.w));`,
  functions: GRANITE + CAUSTICS,
  surface: /* glsl */ `
    facing = normalize(facing);
    vec3 weights = weightsOf(facing);
    vec4 slabs = allRound(skPoint / 8.0, weights);
    vec4 grain = allRound(skPoint / 2.0, weights);
    vec3 facets = facetsAt(skPoint / 8.0, weights);
    float mossy = smoothstep(0.0, 0.12, bedding.y * facing.y + 0.9 * (slabs.r - 0.5) + 0.5 * (grain.r - 0.5) - 0.62);
    albedo = granite(slabs, grain, bedding.z, 1.0, texture2D(skGrit, faceOf(skPoint, weights)).g) * (1.15 + 0.5 * bedding.z);
    albedo = mix(albedo, vec3(0.085, 0.1, 0.025) * (0.2 + 1.6 * grain.r), mossy) * wetted(skPoint.y, 0.55, slabs.r);
    facing += 0.55 * facets - 0.5 * vec3(grain.g - 0.5, 0.0, grain.b - 0.5);
    sunlit = bedding.x;
    occlusion = mix(0.55, 1.0, smoothstep(-0.35, 0.35, bedding.w));`,
  finish: /* glsl */ `
    float lapping = abs(skPoint.y - 0.06 * sin(1.3 * skEye.w + 9.0 * slabs.r)) + 0.3 * (0.5 - grain.r);
    light = mix(light * caustics(-skPoint.y * skAir.z, sunlit), 0.9 * diffuseBase, 0.6 * skAir.z * (1.0 - smoothstep(0.02, 0.07, lapping)) * step(abs(skPoint.y), 0.2));`,
};

type Heap = Instances<"lying">;

/** Boulders out to the quality's range, with the host's model if there is one, and pebbles round the camera. */
export function createStones(stage: Stage, looks: RegionLooks, model?: TransformNode): Layer[] {
  const { world, quality } = stage;
  const material = createSurface(stage, STONE, { textures: { skGrit: stage.grit } });
  const own = model && copyParts(stage, model, "own-boulder").map((mesh): Heap => new Instances(mesh));
  const [fine, coarse, pebbles] = [4, quality.boulderRange > 300 ? 2 : 1, 1].map((fineness) =>
    createHeap(stage, material, fineness),
  );
  for (const { mesh } of own ?? [fine]) stage.shadows?.addShadowCaster(mesh);

  function lay(heap: Heap, x: number, y: number, z: number, radius: number, reach: number): void {
    const lot = (part: number): number => randomAt(part, Math.floor(64 * x), Math.floor(64 * z));
    const turns = own?.includes(heap) ? [7 * lot(1)] : [7 * lot(1), 7 * lot(2), 7 * lot(3)];
    const at = heap.add(x, y, z, radius, ...turns);
    if (own?.includes(heap)) return;
    const sunlit = clamp(1 + (Math.max(0, y + radius) - looks.treeShade(x, z, stage.rangeTo(x, y, z))) / 4, 0.05, 1);
    heap.set("lying", at, sunlit, y > 1.5 ? 0.3 + 0.45 * world.ground.soilAt(x, z) : 0, lot(4), reach);
  }

  const layBoulder: BoulderVisitor = (x, y, z, radius) => {
    const reach = quality.boulderRange * Math.min(1, 0.6 * radius);
    const range = stage.rangeTo(x, y, z);
    if (range > reach + Scatter.SLACK) return;
    for (const heap of own ?? [range < FINE_WITHIN * radius ? fine : coarse]) lay(heap, x, y, z, radius, reach);
  };

  const key = createKey(world.seed, "pebbles");
  const strewPebbles = (minX: number, minZ: number, side: number, found: BoulderVisitor): void => {
    for (let spot = 0; spot < side * side; spot++) {
      const [column, row] = [minX + (spot % side), minZ + Math.floor(spot / side)];
      const [x, z] = [column + randomAt(key, column, row), row + randomAt(key + 1, column, row)];
      // They lie in drifts a few metres across.
      const lot = randomAt(key + 2, column, row) / (3 * randomAt(key + 4, column >> 2, row >> 2) ** 2);
      if (lot >= (PEBBLES[world.ground.biomeAt(x, z)] ?? 0) || world.ground.slopeAt(x, z) > 0.7) continue;
      // Only the sea dims what lies in it.
      if (world.ground.waterAt(x, z) > 0.35 && world.ground.heightAt(x, z) > 0) continue;
      found(x, world.ground.heightAt(x, z), z, 0.04 + 0.2 * randomAt(key + 3, column, row) ** 3);
    }
  };

  const boulderSide = 8 * world.boulders.cellSize;
  return [
    new Scatter(stage, looks, {
      lists: own ?? [fine, coarse],
      reach: quality.boulderRange,
      side: boulderSide,
      find: (minX, minZ, side, found) =>
        world.boulders.within({ minX, minZ, maxX: minX + side, maxZ: minZ + side }, found),
      lay: layBoulder,
    }),
    new Scatter(stage, looks, {
      lists: [pebbles],
      reach: PEBBLE_REACH,
      side: 16,
      find: strewPebbles,
      lay: (x, y, z, radius) => lay(pebbles, x, y, z, radius, PEBBLE_REACH),
    }),
  ];
}

function createHeap(stage: Stage, material: Material, fineness: number): Heap {
  const mesh = stage.createMesh("stone", material);
  shapeStone(fineness).applyToMesh(mesh);
  return new Instances(mesh, ["lying"]);
}
