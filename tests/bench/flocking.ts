import {
  AlignmentBehavior,
  CellSvelocitiesPartitioning,
  CohesionBehavior,
  EntityManager,
  SeparationBehavior,
  SteeringBehavior,
  Vector3,
  Vehicle,
} from "yuka";
import { createRandom } from "../../src/core/random.js";
import { createIsland } from "../../src/index.js";
import { createBoids } from "../../src/steering/index.js";
import { median, percentile, type Row } from "./report.js";

const CELLS = [4, 5, 6, 7, 8, 10, 12];
const RULES = {
  radius: 10,
  separation: 1.5,
  alignment: 1,
  cohesion: 1,
  maxSpeed: 10,
  maxForce: 20,
  crowdLimit: Infinity,
};

/** Our three rules in one pass, and with no turning of the body, which is Yuka at its leanest. */
class Flocking extends SteeringBehavior {
  push = new Vector3();
  velocities = new Vector3();
  centre = new Vector3();
  away = new Vector3();

  calculate({ position, velocity, neighbors }, force) {
    const { push, velocities, centre, away } = this;
    if (neighbors.length === 0) return force;
    for (const sum of [push, velocities, centre]) sum.set(0, 0, 0);
    for (const other of neighbors) {
      const distance = away.subVectors(position, other.position).length();
      centre.sub(away);
      velocities.add(other.velocity);
      push.add(away.multiplyScalar((RULES.maxSpeed * (1 - distance / RULES.radius)) / distance));
    }
    force.add(push.multiplyScalar(RULES.separation * Math.min(1, RULES.maxSpeed / push.length())));
    force.add(velocities.divideScalar(neighbors.length).sub(velocity).multiplyScalar(RULES.alignment));
    return force.add(centre.normalize().multiplyScalar(RULES.maxSpeed).sub(velocity).multiplyScalar(RULES.cohesion));
  }
}

function scatter(count: number, side: number): Float64Array[] {
  const random = createRandom("flock", "start");
  return [side, RULES.maxSpeed].map((width) =>
    Float64Array.from({ length: 3 * count }, () => width * (random() - 0.5)),
  );
}

/** Each returns a function that takes one step. */
function ourFlock(count: number, side: number) {
  const boids = createBoids(count, RULES);
  const [positions, velocities] = scatter(count, side);
  boids.positions.set(positions);
  boids.velocities.set(velocities);
  return () => boids.step(1 / 60);
}

function yukaFlock(count: number, side: number, cells: number, isStock: boolean) {
  const manager = new EntityManager();
  manager.spatialIndex = new CellSvelocitiesPartitioning(side, side, side, cells, cells, cells);
  const [positions, velocities] = scatter(count, side);
  const flocking = new Flocking();
  for (let index = 0; index < count; index++) {
    const vehicle = Object.assign(new Vehicle(), { maxSpeed: RULES.maxSpeed, maxForce: RULES.maxForce });
    Object.assign(vehicle, { updateNeighborhood: true, neighborhoodRadius: RULES.radius, updateOrientation: isStock });
    vehicle.position.fromArray(positions, 3 * index);
    vehicle.velocity.fromArray(velocities, 3 * index);
    const stock = [SeparationBehavior, AlignmentBehavior, CohesionBehavior];
    for (const behaviour of isStock ? stock.map((Behaviour) => new Behaviour()) : [flocking])
      vehicle.steering.add(behaviour);
    manager.add(vehicle);
  }
  return () => manager.update(1 / 60);
}

/** Mean milliseconds a step. */
function timeSteps(step: () => void, steps: number): number {
  const began = performance.now();
  for (let count = 0; count < steps; count++) step();
  return (performance.now() - began) / steps;
}

/** The same first second from the same start for each, in turns, so that all meet the same flock and the same machine. */
function raceFlocks(count: number, side: number, others: (() => void)[] = [], steps = 60): number[] {
  const cellsFor = (isStock) => {
    const times = CELLS.map((cells) => {
      const step = yukaFlock(count, side, cells, isStock);
      return Math.min(...[1, 2, 3].map(() => timeSteps(step, 1)));
    });
    return CELLS[times.indexOf(Math.min(...times))];
  };
  timeSteps(ourFlock(count, side), steps);
  const contestants = [
    ourFlock(count, side),
    ...[false, true].map((isStock) => yukaFlock(count, side, cellsFor(isStock), isStock)),
    ...others,
  ];
  const totals = contestants.map(() => 0);
  for (let turn = 0; turn < steps / 20; turn++)
    for (const [index, step] of contestants.entries()) totals[index] += timeSteps(step, 20);
  return totals.map((total) => total / (steps / 20));
}

/** The default island with other animals, after they have settled. */
async function islandWith(counts) {
  const island = await createIsland({ seed: "one", fauna: { counts } });
  island.advance(20);
  return () => island.advance(1 / 60);
}

async function timeCrowd(species: string): Promise<Row[]> {
  const island = await createIsland({ seed: "one" });
  const { x, z } = island.animals().find((animal) => animal.species === species);
  const spawning = timeSteps(() => island.spawn(species, { x, z, count: 10_000 }), 1);
  const steps = Array.from({ length: 600 }, () => timeSteps(() => island.advance(1 / 60), 1));
  return [
    { name: `10,000 × ${species} on one spot: spawn`, value: spawning, unit: "ms" },
    {
      name: "  median step, beside the 99th percentile",
      value: median(steps),
      unit: "ms",
      peer: percentile(steps, 0.99),
    },
  ];
}

export async function benchFauna(): Promise<Row[]> {
  const versus = (name, value, peer, target = undefined) => ({
    name,
    value,
    unit: "ms",
    peer,
    ratio: peer / value,
    target,
  });
  const [ours, best, stock, island] = raceFlocks(10_000, 215, [await islandWith({ fish: 10_000 })]);
  const [denseOurs, denseBest] = raceFlocks(10_000, 80, [], 20);
  const rows: Row[] = [
    versus("10,000 flocking, beside Yuka on our rules", ours, best, "≥ 30×"),
    versus("  beside Yuka's own behaviours", ours, stock),
    versus("  dense, in an 80 m cube, on our rules", denseOurs, denseBest),
    versus("island step with 10,000 fish, beside the first", island, best, "≥ 20×"),
  ];
  const steps = [
    await islandWith({ gull: 120, fish: 720, goat: 90 }),
    await islandWith({ gull: 1200, fish: 7200, goat: 900 }),
  ];
  const turns = [1, 2, 3, 4, 5].map(() => steps.map((step) => timeSteps(step, 120)));
  const [few, many] = [0, 1].map((which) => median(turns.map((pair) => pair[which])));
  rows.push({
    name: "island step with 9,300 animals",
    value: many,
    unit: "ms",
    growth: many / few,
    target: "≤ 12×",
  });
  for (const species of ["fish", "gull", "goat"]) rows.push(...(await timeCrowd(species)));
  return rows;
}
