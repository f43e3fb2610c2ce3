import { readFileSync } from "node:fs";
import { createSwarm, parseSwarm } from "../../src/swarm/index.js";

export const shipped = (name) => parseSwarm(readFileSync(`assets/swarms/${name}.json`));
export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

const ofType = (swarm, type) => swarm.actors().filter((actor) => actor.type === type);
const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z);

function measureTerrain(swarm) {
  const places = Array.from({ length: 60 * 60 }, (_, at) => [5 * (at % 60) - 148, 5 * Math.floor(at / 60) - 148]);
  const heights = places.map(([x, z]) => swarm.heightAt(x, z));
  const slopes = places.map(
    ([x, z], at) => Math.hypot(swarm.heightAt(x + 2, z) - heights[at], swarm.heightAt(x, z + 2) - heights[at]) / 2,
  );
  const marks = ofType(swarm, "Mark");
  const middle = mean(heights);
  const standing = (reach) =>
    mean(
      marks.map(({ x, z }) =>
        Math.abs(
          mean(
            [
              [1, 0],
              [0, 1],
              [-1, 0],
              [0, -1],
            ].map(([u, v]) => swarm.heightAt(x + u * reach, z + v * reach)),
          ) - middle,
        ),
      ),
    );
  const steepest = Math.max(...slopes);
  return {
    relief: Math.max(...heights) - Math.min(...heights),
    /** How much of a mark's height over the mean ground is lost 8 m from it. */
    spike: 1 - standing(8) / standing(0),
    level: mean(slopes.map((slope) => Number(slope < 0.02))),
    steepest,
    scatter: mean(marks.map(({ x, z }) => Math.hypot(Math.abs(x) - 50, Math.abs(z) - 50))),
  };
}

export function stemsOf(swarm) {
  const wood = new Map(ofType(swarm, "Wood").map((actor) => [actor.id, actor]));
  const stems = new Map();
  for (const to of wood.values()) {
    const from = wood.get(to.parent);
    if (!from) continue;
    const [length, below] = [apart(from, to), stems.get(from.id)];
    const way = ["x", "y", "z"].map((axis) => (to[axis] - from[axis]) / (length || 1));
    stems.set(to.id, { from, to, length, way, below, path: length + (below?.path ?? 0) });
  }
  return [...stems.values()];
}

function measureTree(swarm) {
  const stems = stemsOf(swarm).filter(({ length }) => length > 0.1);
  const bends = stems.filter(({ below }) => below?.length > 0.1);
  const centre = ["x", "z"].map((axis) => mean(stems.map(({ to }) => to[axis])));
  const turnOf = ({ way, below }) =>
    (Math.acos(
      Math.min(
        1,
        way.reduce((sum, part, axis) => sum + part * below.way[axis], 0),
      ),
    ) *
      180) /
    Math.PI;
  const longest = Math.max(...stems.map(({ path }) => path));
  return {
    height: Math.max(...stems.map(({ to }) => to.y - swarm.heightAt(to.x, to.z))),
    width: 2 * mean(stems.map(({ to }) => Math.hypot(to.x - centre[0], to.z - centre[1]))),
    /** Degrees from one stem to the next. */
    turn: mean(bends.map(turnOf)),
    /** 1 if all stems point one way. */
    order: Math.hypot(...[0, 1, 2].map((axis) => mean(stems.map(({ way }) => way[axis])))),
    longest,
    sideWood: stems.reduce((sum, { length }) => sum + length, 0) - longest,
    /** The share of stems that go up after one that went down, or down after up. */
    reversals: mean(bends.map(({ way, below }) => Number(way[1] * below.way[1] < 0))),
  };
}

function measureWater(swarm) {
  const water = ofType(swarm, "Water");
  const grounds = water.map(({ x, z }) => swarm.heightAt(x, z));
  return {
    count: water.length,
    /** The two basins lie below 15 m. */
    inBasins: water.length > 0 ? mean(grounds.map((height) => Number(height < 15))) : 1,
    crowding:
      water.length > 0 ? mean(water.map((one) => water.filter((other) => apart(one, other) < 5).length - 1)) : 0,
  };
}

function onSlope(grammar) {
  const rise = [-1, 1].flatMap((side) =>
    [-60, 0, 60].map((z) => ({ type: "Ground", x: 60 * side, y: 15 * side, z, energy: 10 })),
  );
  Object.assign(grammar, { start: [...rise, { type: "A", altitude: 0 }] });
  grammar.artifacts.Ground = { terrainInfluence: 2 };
  Object.assign(grammar.agents.A, { separationDistance: 6 });
  Object.assign(grammar.agents.A.urges, { normal: 0.3, bias: [0, 1.6, 0] });
}

const MEASURES = { terrain: measureTerrain, tree: measureTree, water: measureWater };
const urge = (name) => (grammar, value) => Object.assign(grammar.agents.A.urges, { [name]: value });

/** Each changes one thing in a minimal grammar. */
export const SWEEPS = {
  "terrain influence": {
    base: "terrain",
    values: [1, 3, 16],
    set: ({ artifacts }, terrainInfluence) => Object.assign(artifacts.Mark, { terrainInfluence }),
  },
  "centre urge": { base: "terrain", values: [0.001, 0.01, 0.05], set: urge("centre") },
  "separation distance": {
    base: "tree",
    values: [2, 10, 20],
    set: ({ agents }, separationDistance) => Object.assign(agents.A, { separationDistance }),
  },
  alignment: { base: "tree", values: [0, 1, 10], set: urge("alignment") },
  cohesion: { base: "tree", values: [0, 0.5, 2], set: urge("cohesion") },
  "influence of Wood": {
    base: "tree",
    values: [0.001, 0.1, 10],
    set: ({ agents }, Wood) => Object.assign(agents.A.neighbours, { Wood }),
  },
  "cost of moving": {
    base: "tree",
    values: [0.2, 0.4, 0.8],
    set: ({ agents }, factor) => Object.assign(agents.A.energy.move, { factor }),
  },
  "offspring's share": {
    base: "tree",
    values: [0.3, 0.6, 0.85],
    set: ({ agents }, factor) => Object.assign(agents.A.energy.offspring, { factor }),
  },
  "droplets' separation": { base: "water", values: [0.02, 1.3, 5], set: urge("separation") },
  "droplets' cohesion": { base: "water", values: [0, 0.04, 0.4], set: urge("cohesion") },
  "floor urge, on a slope": {
    base: "tree",
    values: [0, 0.003, 0.01],
    set(grammar, floor) {
      onSlope(grammar);
      urge("floor")(grammar, floor);
    },
  },
};

export function growSweep(name, value, seed) {
  const grammar = shipped(SWEEPS[name].base);
  SWEEPS[name].set(grammar, value);
  const swarm = createSwarm(grammar, { seed });
  swarm.step(grammar.iterations);
  return swarm;
}

/** For each measure, its mean over the seeds at each of the sweep's values. */
export function runSweep(name, seeds = 10) {
  const { base, values } = SWEEPS[name];
  const runs = values.map((value) =>
    Array.from({ length: seeds }, (_, seed) => MEASURES[base](growSweep(name, value, seed))),
  );
  return Object.fromEntries(
    Object.keys(runs[0][0]).map((key) => [key, runs.map((each) => mean(each.map((run) => run[key])))]),
  );
}
