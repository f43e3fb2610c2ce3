import { setVector, type Vector } from "../core/geometry.js";
import { length2 } from "../core/maths.js";
import type { Random } from "../core/random.js";
import type { Actor } from "./actor.js";
import type { AgentSettings } from "./grammar/agent-schema.js";
import type { SwarmTerrain } from "./terrain.js";

/** The weight of each steering force, which a grammar calls an urge. */
type SteeringWeights = AgentSettings["urges"];

/** Adds to `total` a constant bias, a pull toward the agent's home point (`centre`), and random jitter. */
export function addIndividualForces(
  agent: Actor,
  { bias, centre, random: jitter }: SteeringWeights,
  random: Random,
  total: Vector,
): void {
  addScaled(total, 1, bias[0], bias[1], bias[2]);
  addScaled(total, centre, agent.centreX - agent.x, agent.centreY - agent.y, agent.centreZ - agent.z);
  if (jitter !== 0) addFromUnitSphere(total, jitter, random);
}

/**
 * Adds to `total` four forces from the terrain: `floor` pulls down toward it, `gradient` horizontally uphill, `normal`
 * away from its surface, and `slope` downhill along it.
 */
export function addGroundForces(
  { x, y, z }: Actor,
  { floor, gradient, normal, slope }: SteeringWeights,
  terrain: SwarmTerrain,
  total: Vector,
): void {
  if (floor !== 0) {
    const altitude = y - terrain.heightAt(x, z);
    addScaled(total, floor, 0, -altitude * altitude, 0);
  }
  if (gradient === 0 && normal === 0 && slope === 0) return;
  const riseX = terrain.riseAlong(x, z, 1, 0);
  const riseZ = terrain.riseAlong(x, z, 0, 1);
  const rise = length2(riseX, riseZ);
  addScaled(total, gradient, riseX, 0, riseZ);
  addScaled(total, normal, -riseX, 1, -riseZ);
  if (slope !== 0 && rise > 0)
    addScaled(total, slope, -riseX, -terrain.riseAlong(x, z, riseX / rise, riseZ / rise), -riseZ);
}

/** Picks a point in the unit sphere by rejection sampling. */
function addFromUnitSphere(total: Vector, coefficient: number, random: Random): void {
  let x: number, y: number, z: number;
  do {
    x = 2 * random() - 1;
    y = 2 * random() - 1;
    z = 2 * random() - 1;
  } while (x * x + y * y + z * z > 1);
  addScaled(total, coefficient, x, y, z);
}

/** total += coefficient × (x, y, z) */
export function addScaled(total: Vector, coefficient: number, x: number, y: number, z: number): void {
  setVector(total, total.x + coefficient * x, total.y + coefficient * y, total.z + coefficient * z);
}
