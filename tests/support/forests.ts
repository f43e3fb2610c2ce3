import { EventQueue } from "../../src/core/events.js";
import { between, createRandom } from "../../src/core/random.js";
import { createCoreWorld, extendWorld, tick } from "../../src/core/world.js";
import { planForest } from "../../src/forest/plan.js";
import { addSeedBodies } from "../../src/forest/seeds/seed-bodies.js";
import { addSeedSteering } from "../../src/forest/seeds/steer-seeds.js";
import { forestSettings } from "../../src/forest/settings.js";
import { addTree } from "../../src/forest/trees.js";
import { addForest } from "../../src/forest/world.js";
import { addPhysics } from "../../src/physics/world.js";
import { windSettings } from "../../src/wind/settings.js";
import { addWind } from "../../src/wind/world.js";
import { bouldersFrom, groundFrom } from "./surroundings.js";

/** The same everywhere and at every height, toward +x. */
export const STEADY_WIND = {
  speed: 6,
  from: 270,
  drift: 0,
  gusts: 0,
  shear: 0,
  hills: 0,
  woods: 0,
  zones: { minSpeed: 0, maxSpeed: 0 },
};

/** A forest's own world, on ground from a formula. `ground` replaces any of its answers. */
export function forestWorld(
  settings = {},
  { heightAt = () => 5, size = 400, wind = {}, ground = {}, seed = "forest", files = undefined } = {},
) {
  const site = extendWorld(
    createCoreWorld(seed),
    {},
    { ground: { ...groundFrom(heightAt, size), ...ground }, boulders: bouldersFrom() },
  );
  const windy = addWind(site, windSettings.parse({ ...STEADY_WIND, ...wind }), 1);
  const plan = planForest(forestSettings.parse(settings), site.ground.bounds, files);
  return addSeedBodies(addPhysics(addSeedSteering(addForest(windy, plan, { events: new EventQueue() })), 1));
}

/** A grown tree that will not die, unless `changes` say otherwise. */
export function standTree(world, name, x, z, changes = {}) {
  const species = world.forest.species.findIndex((each) => each.name === name);
  const fullHeight = world.forest.species[species].height;
  const record = { species, x, z, age: 100, yearsLeft: 1e4, fullHeight, isSnag: false, ...changes };
  return addTree(world, record, world.nextId++, "planted");
}

export function run(world, systems, seconds) {
  for (let step = 0; step < Math.round(seconds / world.clock.delta); step++) {
    for (const system of systems) system(world);
    tick(world.clock);
  }
}

export function mean(values) {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** Random areas of 1,000 points. Each starts within `spread` metres of the origin. */
export function areaMakers(seed) {
  const random = createRandom(seed, "areas");
  const near = (spread) => [between(random, -spread, spread), between(random, -spread, spread)];
  const points = (pointAt) => Array.from({ length: 1000 }, (_, index) => pointAt(index));
  return {
    /** A round polygon with a rough outline. */
    blob(spread, radius) {
      const [x, z] = near(spread);
      const polygon = points((index) => {
        const [angle, reach] = [(Math.PI * index) / 500, radius * between(random, 0.98, 1)];
        return [x + reach * Math.cos(angle), z + reach * Math.sin(angle)];
      });
      return { polygon };
    },
    /** A path that winds, in steps of `step` metres. */
    road(spread, step, width) {
      let [x, z] = near(spread);
      let heading = between(random, 0, 2 * Math.PI);
      const path = points(() => {
        heading += between(random, -0.3, 0.3);
        [x, z] = [x + step * Math.cos(heading), z + step * Math.sin(heading)];
        return [x, z];
      });
      return { path, width };
    },
    /** A path whose every point is anywhere within the spread. */
    scribble: (spread, width) => ({ path: points(() => near(spread)), width }),
  };
}

/** The seeds that `skerry forest --runs <count>` gives the pine study. */
export function studySeeds(count) {
  return Array.from({ length: count }, (_, run) => (run === 0 ? "pine" : `pine-${run + 1}`));
}

/** Level, wet, fertile land from edge to edge, with no animals. */
export const PLAIN = {
  terrain: {
    size: 256,
    spacing: 4,
    diamondSquare: {
      lattice: [
        [10, 10],
        [10, 10],
      ],
      roughness: 0,
    },
    erosion: { hydraulic: 0, thermal: 0 },
    lakes: { enabled: false },
    streams: { enabled: false },
    biomes: { rain: 1, bands: [{ name: "plain", from: 0, colour: "#608040" }] },
  },
  fauna: { counts: { gull: 0, fish: 0, goat: 0 } },
};
