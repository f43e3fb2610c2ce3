import { expect, test } from "vitest";
import { createSwarm } from "../../src/swarm/index.js";

const FREE = { maxAcceleration: 1000, maxSpeed: 1000, noclip: true, view: 100 };
const close = (vector) => vector.map((value) => expect.closeTo(value, 9));

/** How far A moves in one iteration. It starts at `at`, and each of the others is [type, place, velocity]. */
function stepOf(agent, { at = [0, 0, 0], velocity = [0, 0, 0], others = [], ground = undefined, seed = 0 } = {}) {
  const partOf = (type, [x, y, z], [vx, vy, vz] = [0, 0, 0]) => ({ type, set: { x, y, z, vx, vy, vz } });
  const becomes = [partOf("A", at, velocity), ...others.map(([type, place, pace]) => partOf(type, place, pace))];
  const agents = { Maker: { rules: [{ becomes }] }, A: { ...FREE, ...agent }, B: FREE, C: FREE };
  const swarm = createSwarm(
    { start: "Maker", terrain: { spacing: 2 }, agents, artifacts: { Post: {} } },
    { ground, seed },
  );
  swarm.step();
  const [{ x, y, z }] = swarm.actors();
  return [x - at[0], y - at[1], z - at[2]];
}

test("alignment is the agents' mean velocity, weighted by influence and divided by its size", () => {
  const others = [
    ["B", [1, 0, 0], [4, 0, 0]],
    ["C", [0, 0, 1], [0, 8, 0]],
    ["Post", [0, 1, 0], [9, 9, 9]],
  ];
  expect(stepOf({ urges: { alignment: 0.5 }, neighbours: { B: 3, C: -1, Post: 5 } }, { others })).toEqual(
    close([1.5, -1, 0]),
  );
});

test("cohesion is the mean position of agents and artifacts, less the agent's own", () => {
  const others = [
    ["B", [5, 1, 1]],
    ["Post", [1, 1, 9]],
  ];
  expect(stepOf({ urges: { cohesion: 0.5 }, neighbours: { B: 3, Post: 1 } }, { at: [1, 1, 1], others })).toEqual(
    close([1.5, 0, 1]),
  );
});

test("separation is the mean of d times what the distance falls short by", () => {
  const others = [
    ["B", [3, 4, 0]],
    ["C", [0, 0, -2]],
    ["C", [0, 0, 9]],
  ];
  // (−3, −4, 0) × 3 and (0, 0, 2) × 6, weighted 1 and 3. The third is too far.
  const agent = { urges: { separation: 2 }, separationDistance: 8, neighbours: { B: 1, C: 3 } };
  expect(stepOf(agent, { others })).toEqual(close([-4.5, -6, 18]));
});

test("what is too far, too high, behind or of no influence is unseen, though separation ignores the angle", () => {
  const others = [
    ["B", [2, 0, 1]],
    ["B", [-1, 0, 0]],
    ["B", [11, 0, 0]],
    ["B", [9, 9, 0]],
    ["C", [1, 0, 0]],
  ];
  const agent = { view: 10, viewAngle: 60, separationDistance: 2, neighbours: { B: 1, C: 0 } };
  expect(stepOf({ ...agent, urges: { cohesion: 1 } }, { velocity: [1, 0, 0], others })).toEqual(close([3, 0, 1]));
  expect(stepOf({ ...agent, urges: { separation: 1 } }, { velocity: [1, 0, 0], others })).toEqual(close([2, 0, 0]));
});

test("a type of neighbour can have its own urges, view and separation distance", () => {
  const others = [
    ["B", [4, 0, 0]],
    ["C", [0, 0, 20]],
    ["B", [0, 20, 0]],
  ];
  const neighbours = { B: { separationDistance: 5, separation: 1 }, C: { cohesion: -0.5, view: 30 } };
  // Cohesion is ((4, 0, 0) − 0.5 × (0, 0, 20)) / 2, and separation is (−4, 0, 0) × 1.
  expect(stepOf({ view: 10, urges: { cohesion: 1 }, neighbours }, { others })).toEqual(close([-2, 0, -5]));
});

// The plane rises by 3 along x and 4 along z in one spacing of 2, and so by 5 straight uphill.
test.each([
  [{ centre: 0.5 }, [-1, -5, 1]],
  [{ bias: [1, -2, 3] }, [1, -2, 3]],
  [{ floor: 0.1 }, [0, -12.1, 0]],
  [{ gradient: 2 }, [6, 0, 8]],
  [{ slope: 2 }, [-6, -10, -8]],
  [{ normal: 2 }, [-6, 2, -8]],
])("the urge %j, 11 m over a slope, is %j", (urges, expected) => {
  expect(stepOf({ urges }, { at: [2, 10, -2], ground: (x, z) => 1.5 * x + 2 * z })).toEqual(close(expected));
});

test("the random urge fills the unit sphere evenly", () => {
  const steps = Array.from({ length: 400 }, (_, seed) => stepOf({ urges: { random: 2 } }, { seed }));
  const lengths = steps.map((step) => Math.hypot(...step));
  expect(Math.max(...lengths)).toBeLessThanOrEqual(2);
  expect(lengths.reduce((a, b) => a + b) / 400).toBeCloseTo(1.5, 1);
  for (const axis of [0, 1, 2])
    expect(Math.abs(steps.reduce((sum, step) => sum + step[axis], 0) / 400)).toBeLessThan(0.15);
});

test("urges are constrained and clipped, then the velocity is clipped and keeps pace", () => {
  const agent = { urges: { bias: [6, 16, 7] }, constraint: [1, 0.5, 0], maxAcceleration: 5 };
  expect(stepOf(agent, { velocity: [3, 4, 0] })).toEqual(close([6, 8, 0]));
  expect(stepOf({ ...agent, maxSpeed: 5 }, { velocity: [3, 4, 0] })).toEqual(close([3, 4, 0]));
  expect(stepOf({ ...agent, maxSpeed: 5, pace: 0.25, normalSpeed: 25 }, { velocity: [3, 4, 0] })).toEqual(
    close([6, 8, 0]),
  );
  expect(stepOf({ pace: 1, normalSpeed: 1 })).toEqual([0, 0, 0]);
});

test("an agent is lifted onto the ground unless it is noclip", () => {
  const falling = { velocity: [2, -5, 0], ground: (x) => x };
  expect([stepOf({ noclip: false }, falling), stepOf({}, falling)]).toEqual([
    [2, 2, 0],
    [2, -5, 0],
  ]);
});

test("all agents read the state from before the move", () => {
  const agents = { A: { ...FREE, urges: { cohesion: 0.25 }, neighbours: { A: 1 } } };
  const swarm = createSwarm({
    start: [
      { type: "A", x: -4 },
      { type: "A", x: 4 },
    ],
    agents,
  });
  swarm.step();
  expect(swarm.actors().map(({ x }) => x)).toEqual([-2, 2]);
});
