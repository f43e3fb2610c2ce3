import { CreatePolyhedronVertexData } from "@babylonjs/core/Meshes/Builders/polyhedronBuilder.js";
import type { Entity } from "../../core/entities.js";
import { InstanceBatch } from "../instance-batch.js";
import type { RenderContext, RenderLayer } from "../render-context.js";
import type { Shader } from "../shading/shader.js";
import { createSurfaceMaterial } from "../shading/surface-material.js";

/** Metres, as is the length. */
const DRAW_DISTANCE = 45;
const SEED_LENGTH = 0.03;
/** A seed is drawn at least this long on screen, or it would be lost between pixels. */
const MIN_PIXELS = 3;

export const SEED_SHADER: Shader = {
  name: "seed",
  source: /* glsl */ `
    const vec3 SEED_PROPORTIONS = vec3(0.3, 0.3, 0.6);
    const vec3 HUSK = vec3(0.8, 0.66, 0.4);

    vec3 pose(vec3 local) {
      return local * SEED_PROPORTIONS;
    }

    void shadeVertex(Vertex vertex) {
      passMedium(mediumBefore(vertex.position), 1.0);
    }

    // Its wing is so thin that it glows in the sun.
    Surface surface(Fragment fragment) {
      return surfaceThrough(passedMedium(), Surface(HUSK, fragment.normal, 1.0, vec3(0.0), 0.5 * HUSK * skSunColour));
    }`,
};

/** The seeds of trees and the grains of wheat that are in the air near the camera. */
export function createDriftingSeeds(context: RenderContext): RenderLayer {
  const mesh = context.createMesh("seed", createSurfaceMaterial(context, SEED_SHADER));
  CreatePolyhedronVertexData({ type: 1, size: 0.7 }).applyToMesh(mesh);
  mesh.receiveShadows = false;
  const instances = new InstanceBatch(mesh);
  const { world } = context;
  const { Position, Velocity } = world.components;

  function add(seed: Entity): void {
    const x = Position.x[seed] - Velocity.x[seed] * context.lagSeconds;
    const y = Position.y[seed] - Velocity.y[seed] * context.lagSeconds;
    const z = Position.z[seed] - Velocity.z[seed] * context.lagSeconds;
    const distance = context.distanceFromEye(x, y, z);
    if (distance > DRAW_DISTANCE || !context.isSphereVisible(x, y, z, 0.2)) return;
    const length =
      Math.max(SEED_LENGTH, (MIN_PIXELS * distance) / context.pixelsPerRadian) *
      Math.min(1, 4 * (1 - distance / DRAW_DISTANCE));
    // Its angles follow its position, so it tumbles as it travels.
    instances.add(x, y, z, length, 5 * x, 7 * y, 3 * z);
  }

  function update(): void {
    instances.begin(context.renderOrigin);
    for (const seed of world.forest.seeds) add(seed);
    for (const grain of world.crops.grains) add(grain);
    instances.end();
  }

  return { update };
}
