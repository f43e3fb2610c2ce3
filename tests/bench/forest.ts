import { Body, Broadphase, Particle, Vec3, World } from "cannon-es";
import { tick } from "../../src/core/world.js";
import { fitForest } from "../../src/forest/index.js";
import { createIsland } from "../../src/index.js";
import { SCHEDULE } from "../../src/island/schedule.js";
import { areaMakers, PLAIN } from "../support/forests.js";
import { standMakers } from "../support/stands.js";
import { inFreshProcess, liveMegabytes } from "./fresh-process.js";
import { median, type Row, race } from "./report.js";

const FLIGHT = [
  "blowSeeds",
  "steerSeeds",
  "applyWindToSeedBodies",
  "stepPhysics",
  "syncSeedsFromBodies",
  "flySeeds",
  "landSeeds",
  "freeSeedBodies",
];
const NO_ANIMALS = { counts: { gull: 0, fish: 0, goat: 0 } };

/** The median milliseconds that each of some sets of systems takes in a step. With no set, it is all of them. */
function timeSteps(world, sets: (string[] | undefined)[]): number[] {
  const times = sets.map(() => []);
  for (let step = 0; step < 240; step++) {
    const spent = SCHEDULE.map((system) => {
      const began = performance.now();
      system(world);
      return performance.now() - began;
    });
    tick(world.clock);
    for (const [index, names] of sets.entries())
      times[index].push(
        spent.reduce((sum, time, at) => sum + (!names || names.includes(SCHEDULE[at].name) ? time : 0), 0),
      );
  }
  return times.map(median);
}

/** The default island, with a forest clock fast enough to keep the air full. */
async function timeFlight(maxSeeds: number) {
  const island = await createIsland({
    seed: "one",
    forest: { age: 120, maxSeeds, yearsPerMinute: 600 },
    fauna: NO_ANIMALS,
  });
  island.advance(8);
  const [integration, flight, whole] = timeSteps(island.world, [["flySeeds"], FLIGHT, undefined]);
  return { seeds: island.world.forest.seeds.length, integration, flight, whole };
}

/** Nanoseconds a seed in cannon-es, with all that a seed does not need turned off. */
function timeCannon(count: number): number {
  const world = new World({ gravity: new Vec3(0, -9.81, 0) });
  world.broadphase = Object.assign(new Broadphase(), { collisionPairs() {} });
  world.collisionMatrix = world.collisionMatrixPrevious = { setNumObjects() {}, reset() {} };
  const shape = new Particle();
  for (let index = 0; index < count; index++)
    world.addBody(
      new Body({ mass: 1, shape, linearDamping: 0, angularDamping: 0, fixedRotation: true, allowSleep: false }),
    );
  const step = () => {
    for (const { force, velocity } of world.bodies)
      force.set(4 * (5 - velocity.x), -4 * velocity.y, 4 * (2 - velocity.z));
    world.step(1 / 60);
  };
  return (1e6 * race(30, [step])[0]) / count;
}

export async function probeTrees({ size }) {
  const before = liveMegabytes();
  const forest = { placements: [{ method: "rows", density: 625, age: [100, 100] }], maxSeeds: 290 };
  const island = await createIsland({ terrain: { ...PLAIN.terrain, size, spacing: 16 }, forest });
  island.advance(10);
  const [step] = timeSteps(island.world, [["releaseSeeds", "germinate", "grow", "age"]]);
  const trees = island.world.forest.trees.length;
  const bytes = Object.values(island.components)
    .flatMap(Object.values)
    .reduce((sum, values) => sum + values.byteLength, 0);
  return { trees, step, components: bytes / trees, all: (1e6 * (liveMegabytes() - before)) / trees, time: island.time };
}

async function timeFits(): Promise<Row[]> {
  const make = standMakers("bench");
  const stands = {
    "regular, 130 trees": make.spaced(130, 1.8, 56, 38),
    "clustered, 600 trees": make.clustered(100, 6, 5, 200, 200),
  };
  const rows = [];
  for (const [name, { points, ...plot }] of Object.entries(stands)) {
    const began = performance.now();
    await fitForest(points, plot);
    rows.push({ name: `a fit: ${name}`, value: (performance.now() - began) / 1000, unit: "s", target: "seconds" });
  }
  return rows;
}

/** Seconds of processor time to create an island, and how many trees it has. */
async function timeCreation(level) {
  const before = process.cpuUsage();
  const island = await createIsland(level);
  const { user, system } = process.cpuUsage(before);
  const trees = island.world.forest.trees.length;
  island.dispose();
  return { seconds: (user + system) / 1e6, trees };
}

/** Two levels at the limits, each beside one of a tenth of its size. */
async function timeLargeLevels(): Promise<Row[]> {
  const darts = (size) => ({
    ...PLAIN,
    terrain: { ...PLAIN.terrain, size, spacing: 16 },
    forest: { placements: [{ method: "darts", radius: 1 }] },
  });
  const make = areaMakers("bench");
  const areas = [() => make.blob(400, 10), () => make.blob(20, 200), () => make.road(400, 2, 0.5)];
  const excluding = (length) => ({
    seed: "one",
    forest: { exclusions: Array.from({ length }, (_, index) => areas[index % areas.length]()) },
  });
  const [fewDarts, manyDarts] = [await timeCreation(darts(800)), await timeCreation(darts(2528))];
  const [fewAreas, manyAreas] = [await timeCreation(excluding(100)), await timeCreation(excluding(1000))];
  return [
    [`an island that darts fill with ${manyDarts.trees.toLocaleString("en")} trees`, manyDarts, fewDarts],
    ["an island with 1,000 exclusions of 1,000 points", manyAreas, fewAreas],
  ].map(([name, { seconds }, tenth]) => ({
    name,
    value: seconds,
    unit: "s",
    growth: seconds / tenth.seconds,
    target: "seconds",
  }));
}

export async function benchForest(): Promise<Row[]> {
  const [few, many] = [await timeFlight(10_000), await timeFlight(100_000)];
  const perSeed = (1e6 * many.integration) / many.seeds;
  // It is fastest while its bodies fit in the cache, so it gets the best of three sizes.
  const peer = Math.min(...[1000, 10_000, 100_000].map(timeCannon));
  const [wood, forest] = [400, 4000].map((size) => inFreshProcess("trees", { size }));
  return [
    { name: "seeds in the air", value: many.seeds, unit: "", target: "100000" },
    {
      name: "drag, gravity and integration, per seed",
      value: perSeed,
      unit: "ns",
      peer,
      ratio: perSeed / peer,
      target: "≤ 0.2×",
    },
    { name: "whole flight step, per seed", value: (1e6 * many.flight) / many.seeds, unit: "ns" },
    {
      name: "whole flight step, 100,000 seeds",
      value: many.flight,
      unit: "ms",
      growth: many.flight / few.flight,
      target: "≤ 12×",
    },
    {
      name: "whole island step, 100,000 seeds",
      value: many.whole,
      unit: "ms",
      growth: many.whole / few.whole,
      target: "≤ 12×",
    },
    { name: "standing trees", value: forest.trees, unit: "" },
    { name: "all components, per tree", value: forest.components, unit: "B", target: "≤ 100" },
    { name: "all memory, per tree", value: forest.all, unit: "B" },
    {
      name: "the trees' part of a step, beside 10,000 trees",
      value: 1000 * forest.step,
      unit: "µs",
      peer: 1000 * wood.step,
    },
    ...(await timeLargeLevels()),
    ...(await timeFits()),
  ];
}
