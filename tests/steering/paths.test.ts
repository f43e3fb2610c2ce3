import fc from "fast-check";
import { expect, test } from "vitest";
import { createRandom } from "../../src/core/random.js";
import * as steering from "../../src/steering/index.js";

const { addForce, alignment, avoidObstacles, avoidTerrain, cohesion, evade, flee, followLeader, followPath } = steering;
const { integrate, pursue, seek, separation, wander } = steering;
const v = (x = 0, y = 0, z = 0) => ({ x, y, z });
const agentAt = (position = v(), velocity = v(), maxSpeed = 10) => ({
  position,
  velocity,
  maxSpeed,
  maxForce: 50,
  mass: 0.2,
});
const gap = ({ position: a }, { position: b }) => Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z);
const flockOf = (neighbours, id, radius = 4) => ({ neighbours, count: neighbours.length, radius, id });
const closest = (agents) => Math.min(...agents.flatMap((a, index) => agents.slice(0, index).map((b) => gap(a, b))));

/** All forces are found before any agent moves. */
function run(agents, forceOn, seconds, afterStep = () => {}) {
  for (let step = 0; step < seconds * 60; step++) {
    const forces = agents.map(forceOn);
    for (const [index, agent] of agents.entries()) integrate(agent, forces[index], 1 / 60);
    afterStep(step / 60);
  }
}

test("seek gets to its point, and flee leaves it in a straight line at top speed", () => {
  const [seeker, fleer] = [agentAt(v(), v(0, 0, 10)), agentAt(v(3, 0, 4))];
  let nearest = Infinity;
  run(
    [seeker],
    (agent) => seek(agent, v(30, 5, 0), v()),
    5,
    () => {
      nearest = Math.min(nearest, gap(seeker, { position: v(30, 5, 0) }));
    },
  );
  run([fleer], (agent) => flee(agent, v(), v()), 5);
  expect(nearest).toBeLessThan(0.1);
  expect(fleer.velocity).toEqual(v(expect.closeTo(6, 6), 0, expect.closeTo(8, 6)));
});

test("pursue catches a crossing quarry sooner than seek does", () => {
  const timeWith = (steer) => {
    const [hunter, quarry] = [agentAt(), agentAt(v(0, 0, 40), v(8, 0, 0))];
    let caught = Infinity;
    run(
      [hunter, quarry],
      (agent) => (agent === hunter ? steer(agent, quarry) : v()),
      15,
      (seconds) => {
        if (gap(hunter, quarry) < 0.5) caught = Math.min(caught, seconds);
      },
    );
    return caught;
  };
  const [leading, trailing] = [
    timeWith((agent, other) => pursue(agent, { other, lookAhead: 10 }, v())),
    timeWith((agent, other) => seek(agent, other.position, v())),
  ];
  // The best possible is 6.7 s, and the curve of pure pursuit takes 11.1 s.
  expect(leading).toBeLessThan(9);
  expect(trailing).toBeGreaterThan(10.5);
  expect(trailing).toBeLessThan(12);
});

test("evade gives a faster runaway a wider berth than flee does", () => {
  const berthWith = (steer) => {
    const [agent, cart] = [agentAt(v(1, 0, 30), v(), 3), agentAt(v(), v(0, 0, 10))];
    let least = Infinity;
    run(
      [agent, cart],
      (each) => (each === agent ? steer(agent, cart) : v()),
      8,
      () => {
        least = Math.min(least, gap(agent, cart));
      },
    );
    return least;
  };
  expect(berthWith((agent, other) => evade(agent, { other, lookAhead: 3 }, v()))).toBeGreaterThan(
    1.5 * berthWith((agent, other) => flee(agent, other.position, v())),
  );
});

test("wander keeps its speed, turns smoothly, and faces every way in time", () => {
  const agent = agentAt(v(), v(0, 0, 10));
  const wandering = { point: v(), distance: 2, jitter: v(0.15, 0, 0.15), random: createRandom("paths", "wander") };
  const headings = [];
  run(
    [agent],
    () => wander(agent, wandering, v()),
    120,
    () => headings.push(Math.atan2(agent.velocity.x, agent.velocity.z)),
  );
  expect(
    Math.max(...headings.slice(1).map((heading, step) => Math.abs(Math.sin(heading - headings[step])))),
  ).toBeLessThan(0.05);
  expect([new Set(headings.map((heading) => Math.floor((4 * heading) / Math.PI))).size, agent.position.y]).toEqual([
    8, 0,
  ]);
  expect(Math.hypot(agent.velocity.x, agent.velocity.z)).toBeGreaterThan(8.5);
});

test.each([
  ["on one spot", Array.from({ length: 6 }, () => v())],
  ["in an even line", [-1, 0, 1].map((x) => v(x, 0, 0))],
  ["in a cross", [v(), v(1), v(-1), v(0, 0, 1), v(0, 0, -1)]],
])("agents %s all come apart", (_layout, places) => {
  const agents = places.map((place) => agentAt(place));
  run(agents, (agent, id) => addForce(separation(agent, flockOf(agents, id), v()), agent.velocity, -1), 6);
  expect(closest(agents)).toBeGreaterThan(3.5);
});

test("alignment brings a flock to one velocity, and cohesion draws it in", () => {
  const start = () => [agentAt(v(), v(4, 0, 0)), agentAt(v(9, 0, 0), v(0, 2, 0)), agentAt(v(0, 0, 9), v(2, 1, 3))];
  const [aligned, drawn] = [start(), start()];
  run(aligned, (agent, id) => alignment(agent, flockOf(aligned, id, 50), v()), 3);
  run(drawn, (agent, id) => cohesion(agent, flockOf(drawn, id, 50), v()), 6);
  for (const { velocity } of aligned)
    expect(velocity).toEqual(v(...[2, 1, 1].map((speed) => expect.closeTo(speed, 6))));
  expect(Math.max(gap(drawn[0], drawn[1]), gap(drawn[0], drawn[2]))).toBeLessThan(1.5);
});

test("followers stay behind a turning leader, without overlapping", () => {
  const leader = agentAt(v(), v(0, 0, 4), 4);
  const followers = Array.from({ length: 8 }, (_, index) => agentAt(v(2 * index - 7, 0, 3)));
  const turning = () => v(0.02 * leader.velocity.z, 0, -0.02 * leader.velocity.x);
  const following = (agent, id) =>
    addForce(
      followLeader(agent, { leader, behind: 4, slowingRadius: 8 }, v()),
      separation(agent, flockOf(followers, id, 2), v()),
      1.5,
    );
  run(
    [leader, ...followers],
    (agent, id) => (agent === leader ? turning() : following(agent, id)),
    60,
    (seconds) => {
      if (seconds < 6) return;
      const ahead = followers.map(
        ({ position }) =>
          (position.x - leader.position.x) * leader.velocity.x + (position.z - leader.position.z) * leader.velocity.z,
      );
      expect(Math.max(...ahead)).toBeLessThan(0);
      expect(closest([leader, ...followers])).toBeGreaterThan(1);
      expect(Math.max(...followers.map((each) => gap(each, leader)))).toBeLessThan(8);
    },
  );
});

test.each([true, false])("with loop %s, followPath visits each waypoint in turn", (loop) => {
  const agent = agentAt();
  const path = { waypoints: [v(20, 0, 0), v(20, 5, 20), v(0, 0, 20)], next: 0, threshold: 1, loop };
  const visits = [];
  run(
    [agent],
    () => followPath(agent, path, v()),
    14,
    () => {
      const at = path.waypoints.findIndex((position) => gap(agent, { position }) <= 1);
      if (at >= 0 && at !== visits.at(-1)) visits.push(at);
    },
  );
  expect(visits).toEqual(loop ? [0, 1, 2, 0, 1, 2] : [0, 1, 2]);
  if (!loop) expect(agent.position).toEqual(v(...[0, 0, 20].map((metres) => expect.closeTo(metres, 3))));
});

test("avoidTerrain clears a ridge that seek alone would fly into", () => {
  const terrain = { heightAt: (x) => 20 * Math.exp(-(((x - 70) / 20) ** 2)) };
  const lowestWith = (weight) => {
    const agent = agentAt(v(0, 5, 0), v(10, 0, 0));
    let lowest = Infinity;
    run(
      [agent],
      () =>
        addForce(
          seek(agent, v(200, 5, 0), v()),
          avoidTerrain(agent, { terrain, clearance: 5, lookAhead: 2 }, v()),
          weight,
        ),
      16,
      () => {
        lowest = Math.min(lowest, agent.position.y - terrain.heightAt(agent.position.x));
      },
    );
    return lowest;
  };
  expect(lowestWith(0)).toBeLessThan(0);
  expect(lowestWith(6)).toBeGreaterThan(2);
});

test("avoidObstacles takes an agent past a pillar, wherever in its way that stands", () => {
  fc.assert(
    fc.property(fc.integer({ min: -30, max: 30 }), (tenths) => {
      const agent = agentAt(v(), v(0, 0, 10));
      const pillar = { x: tenths / 10, z: 30, radius: 3 };
      const ahead = { obstacles: [pillar], count: 1, clearance: 1, lookAhead: 1.5 };
      run(
        [agent],
        () => addForce(seek(agent, v(0, 0, 70), v()), avoidObstacles(agent, ahead, v()), 3),
        7,
        () => {
          expect(Math.hypot(agent.position.x - pillar.x, agent.position.z - pillar.z)).toBeGreaterThan(3);
        },
      );
      expect(agent.position.z).toBeGreaterThan(60);
    }),
    { numRuns: 20 },
  );
});
