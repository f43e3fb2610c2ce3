import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  alignment,
  arrive,
  avoidObstacles,
  avoidTerrain,
  cohesion,
  evade,
  flee,
  followLeader,
  followPath,
  integrate,
  limit,
  orbit,
  pursue,
  seek,
  separation,
  wander,
} from "../../src/steering/index.js";

const v = (x = 0, y = 0, z = 0) => ({ x, y, z });
const agentAt = (position = v(), velocity = v()) => ({ position, velocity, maxSpeed: 10, maxForce: 50, mass: 0.2 });
const flockOf = (neighbours, id = 1) => ({ neighbours, count: neighbours.length, radius: 4, id });
const near = (x, y, z) => v(expect.closeTo(x, 12), expect.closeTo(y, 12), expect.closeTo(z, 12));
const force = (behaviour, agent, goal) => behaviour(agent, goal, v(99, 99, 99));

function drive(agent, behaviour, goal, seconds) {
  for (let step = 0; step < seconds * 60; step++) integrate(agent, force(behaviour, agent, goal), 1 / 60);
}

describe("forces", () => {
  test("seek is the wanted velocity less the present one", () => {
    expect(force(seek, agentAt(v(1, 1, 1), v(1, 2, 3)), v(4, 1, 5))).toEqual(v(5, -2, 5));
  });

  test("flee points away from the threat, even from on top of it", () => {
    expect(force(flee, agentAt(v(), v(1, 0, 0)), v(3, 0, 4))).toEqual(v(-7, 0, -8));
    expect(force(flee, agentAt(), v())).toEqual(v(10, 0, 0));
  });

  test("arrive slows in proportion inside its radius, and brakes on the target", () => {
    expect(force(arrive, agentAt(), { target: v(3, 0, 4), slowingRadius: 10 })).toEqual(v(3, 0, 4));
    expect(force(arrive, agentAt(v(), v(2, 0, 0)), { target: v(), slowingRadius: 0 })).toEqual(v(-2, 0, 0));
  });

  test("wander moves its point on the sphere and heads for it", () => {
    const goal = { point: v(), distance: 4 / 3, jitter: v(1, 0, 0), random: () => 0.75 };
    expect(force(wander, agentAt(v(), v(0, 0, 2)), goal)).toEqual(near(6, 0, 6));
    expect(goal.point).toEqual(v(1, 0, 0));
  });

  test("separation pushes harder from closer neighbours, and ignores the far and itself", () => {
    const agent = agentAt();
    const flock = flockOf([agent, agentAt(v(1, 0, 0)), agentAt(v(0, 0, -2)), agentAt(v(0, 4, 0))]);
    expect(force(separation, agent, flock)).toEqual(v(-7.5, 0, 5));
  });

  test("agents on the very same spot are pushed different ways", () => {
    const pair = [agentAt(), agentAt()];
    expect(force(separation, pair[0], flockOf(pair, 0))).toEqual(near(0, 0, 10));
    expect(force(separation, pair[1], flockOf(pair, 1))).toEqual(near(10 * Math.sin(1), 0, 10 * Math.cos(1)));
  });

  test("alignment matches the mean velocity and cohesion heads for the centre", () => {
    const flock = flockOf([agentAt(v(3, 0, 0), v(2, 0, 0)), agentAt(v(0, 0, 3), v(0, 0, 4))]);
    expect(force(alignment, agentAt(v(), v(0, 1, 0)), flock)).toEqual(v(1, -1, 2));
    expect(force(cohesion, agentAt(), flock)).toEqual(near(Math.sqrt(50), 0, Math.sqrt(50)));
  });

  test("an agent with no neighbours feels no flocking force", () => {
    for (const behaviour of [separation, alignment, cohesion]) {
      expect(force(behaviour, agentAt(v(), v(1, 2, 3)), flockOf([]))).toEqual(v());
    }
  });

  test("a follower in its place matches the leader, and one in the way steps aside", () => {
    const goal = { leader: agentAt(v(), v(0, 0, 2)), behind: 3, slowingRadius: 10 };
    expect(force(followLeader, agentAt(v(0, 0, -3)), goal)).toEqual(v(0, 0, 2));
    expect(force(followLeader, agentAt(v(-1, 0, 1)), goal)).toEqual(v(-9, 0, -2));
  });

  test("orbit is along the tangent on its circle, either way round", () => {
    const agent = agentAt(v(0, 0, 5));
    expect(force(orbit, agent, { centre: v(), radius: 5, clockwise: true })).toEqual(near(10, 0, 0));
    expect(force(orbit, agent, { centre: v(), radius: 5, clockwise: false })).toEqual(near(-10, 0, 0));
  });

  test("avoiding terrain climbs just enough, and not at all when the way is clear", () => {
    const goal = { terrain: { heightAt: (x) => x }, clearance: 2, lookAhead: 3 };
    expect(force(avoidTerrain, agentAt(v(0, 8, 0), v(10, 1, 0)), goal)).toEqual(v(0, 7, 0));
    expect(force(avoidTerrain, agentAt(v(0, 8, 0), v(-10, 1, 0)), goal)).toEqual(v());
  });

  test("integrating limits the force, divides by the mass and limits the speed", () => {
    const agent = { ...agentAt(), maxForce: 5, mass: 2 };
    integrate(agent, v(30, 0, 40), 2);
    expect([agent.velocity, agent.position]).toEqual([near(3, 0, 4), near(6, 0, 8)]);
    integrate(agent, v(30, 0, 40), 100);
    expect(agent.velocity).toEqual(near(6, 0, 8));
  });

  test("a limited vector is never longer than its limit", () => {
    const part = fc.integer({ min: -1000, max: 1000 });
    fc.assert(
      fc.property(part, part, part, fc.nat(50), (x, y, z, most) => {
        expect(Math.hypot(...Object.values(limit(v(x, y, z), most)))).toBeCloseTo(Math.min(most, Math.hypot(x, y, z)));
      }),
    );
  });
});

describe("paths", () => {
  test("an arriving agent stops on its target", () => {
    const agent = agentAt();
    drive(agent, arrive, { target: v(30, 5, 0), slowingRadius: 10 }, 40);
    expect([agent.position, agent.velocity]).toEqual([near(30, 5, 0), near(0, 0, 0)]);
  });

  test("an orbiting agent finds its circle from the centre and holds it", () => {
    const agent = agentAt();
    const goal = { centre: v(), radius: 40, clockwise: true };
    drive(agent, orbit, goal, 20);
    for (let second = 0; second < 25; second++) {
      drive(agent, orbit, goal, 1);
      expect(Math.abs(Math.hypot(agent.position.x, agent.position.z) - 40)).toBeLessThan(0.6);
    }
  });
});

test("avoidObstacles pushes away from the first thing in the way, the harder the nearer, and ignores the rest", () => {
  const agent = agentAt(v(), v(0, 0, 5));
  const against = (...obstacles) =>
    force(avoidObstacles, agent, { obstacles, count: obstacles.length, clearance: 1, lookAhead: 2 });
  // A circle of 5 about (3, 8) crosses the path 4 m ahead, of the 10 that it looks.
  expect(against({ x: -1, z: 9.5, radius: 1 }, { x: 3, z: 8, radius: 4 })).toEqual(near(-6, 0, 0));
  expect(against({ x: 0, z: 7, radius: 1 })).toEqual(near(5, 0, 0));
  expect(against({ x: 0, z: -3, radius: 1 }, { x: 2.1, z: 3, radius: 1 }, { x: 0, z: 13, radius: 1 })).toEqual(v());
});

test("pursue and evade aim at where the other will be, no further ahead than lookAhead, and never past the agent", () => {
  const crossing = agentAt(v(0, 0, 40), v(7.5, 0, 0));
  // It is 4 s away, in which it goes 30 m.
  expect(force(pursue, agentAt(), { other: crossing, lookAhead: 9 })).toEqual(near(6, 0, 8));
  expect(force(evade, agentAt(v(), v(1, 0, 0)), { other: crossing, lookAhead: 9 })).toEqual(near(-7, 0, -8));
  expect(force(pursue, agentAt(), { other: crossing, lookAhead: 0 })).toEqual(near(0, 0, 10));
  expect(force(evade, agentAt(), { other: agentAt(v(0, 0, 10), v(0, 0, -50)), lookAhead: 9 })).toEqual(near(0, 0, -10));
});

test("followPath seeks its waypoint, moves on within the threshold, slows for the last, and brakes with none", () => {
  const path = { waypoints: [v(0, 0, 5), v(3, 0, 4.5)], next: 0, threshold: 1, loop: false };
  expect([force(followPath, agentAt(), path), path.next]).toEqual([near(0, 0, 10), 0]);
  expect([force(followPath, agentAt(v(0, 0, 4.5)), path), path.next]).toEqual([near(7.5, 0, 0), 1]);
  expect(force(followPath, agentAt(v(3, 0, 4)), { ...path, loop: true }).x).toBeCloseTo(-Math.sqrt(90), 12);
  expect(force(followPath, agentAt(v(), v(1, 2, 3)), { ...path, waypoints: [] })).toEqual(near(-1, -2, -3));
});

test("an agent exactly between two others is nudged out by a tenth of its top speed", () => {
  const others = [agentAt(v(-1, 0, 0)), agentAt(v(1, 0, 0))];
  expect(force(separation, agentAt(), flockOf(others, 2))).toEqual(near(Math.sin(2), 0, Math.cos(2)));
});
