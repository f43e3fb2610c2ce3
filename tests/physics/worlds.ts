import { createCoreWorld, extendWorld, tick } from "../../src/core/world.js";
import { driveWalkers } from "../../src/physics/drive-walkers.js";
import { flyAeroplanes } from "../../src/physics/fly-aeroplanes.js";
import { repairPhysics } from "../../src/physics/repair.js";
import { settleWalkers } from "../../src/physics/settle-walkers.js";
import { stepPhysics } from "../../src/physics/step-physics.js";
import { addPhysics } from "../../src/physics/world.js";
import { bouldersFrom, groundFrom, steadyAir, trunksFrom } from "../support/surroundings.js";

/** A world with physics alone, on ground that a formula gives. */
export function worldOn(heightAt, { trunks = [], boulders = [], air = steadyAir() } = {}) {
  const site = { ground: groundFrom(heightAt), air, trunks: trunksFrom(trunks), boulders: bouldersFrom(boulders) };
  return addPhysics(extendWorld(createCoreWorld("physics"), {}, site), 1);
}

export function run(world, seconds, afterStep = () => {}) {
  for (let step = 0; step < seconds * 60; step++) {
    for (const system of [repairPhysics, driveWalkers, stepPhysics, settleWalkers, flyAeroplanes]) system(world);
    tick(world.clock);
    afterStep();
  }
}

export const slope =
  (degrees, bearing = 0) =>
  (x, z) =>
    100 + Math.tan((degrees * Math.PI) / 180) * (x * Math.cos(bearing) + z * Math.sin(bearing));
