import { CreatePolyhedronVertexData } from "@babylonjs/core/Meshes/Builders/polyhedronBuilder.js";
import type { Entity } from "../../core/entities.js";
import { Instances } from "../instances.js";
import type { SurfaceShader } from "../shading/compose.js";
import { createSurface } from "../shading/surface.js";
import type { Layer, Stage } from "../stage.js";

const REACH = 45;
const LENGTH = 0.03;
/** A seed is drawn at least this long on screen, or it would be lost between pixels. */
const FEWEST_PIXELS = 3;

const SEED: SurfaceShader = {
  name: "seed",
  pose: "positionUpdated *= vec3(0.3, 0.3, 0.6);",
  surface: "albedo = vec3(0.8, 0.66, 0.4);",
  finish: "light += 0.5 * albedo * skSunColour.rgb;",
};

/** The seeds of trees and the grains of wheat that are in the air near the camera. */
export function createDriftingSeeds(stage: Stage): Layer {
  const mesh = stage.createMesh("seed", createSurface(stage, SEED));
  CreatePolyhedronVertexData({ type: 1, size: 0.7 }).applyToMesh(mesh);
  mesh.receiveShadows = false;
  const instances = new Instances(mesh);
  const { world } = stage;
  const { Position, Velocity } = world.components;

  function add(seed: Entity): void {
    const x = Position.x[seed] - Velocity.x[seed] * stage.lagSeconds;
    const y = Position.y[seed] - Velocity.y[seed] * stage.lagSeconds;
    const z = Position.z[seed] - Velocity.z[seed] * stage.lagSeconds;
    const range = stage.rangeTo(x, y, z);
    if (range > REACH || !stage.sees(x, y, z, 0.2)) return;
    const length =
      Math.max(LENGTH, (FEWEST_PIXELS * range) / stage.pixelsPerRadian) * Math.min(1, 4 * (1 - range / REACH));
    // It tumbles as it travels.
    instances.add(x, y, z, length, 5 * x, 7 * y, 3 * z);
  }

  function update(): void {
    instances.begin(stage.anchor);
    for (const seed of world.forest.seeds) add(seed);
    for (const grain of world.crops.grains) add(grain);
    instances.end();
  }

  return { update };
}
