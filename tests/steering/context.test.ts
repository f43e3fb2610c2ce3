import { expect, test } from "vitest";
import {
  addDanger,
  addInterest,
  createContext,
  distanceToCircle,
  integrate,
  seek,
  steerByContext,
} from "../../src/steering/index.js";
import { byContext, bySummedForces, scoreOver } from "./course.js";

const v = (x = 0, y = 0, z = 0) => ({ x, y, z });
const near = (x, y, z) => v(expect.closeTo(x, 12), expect.closeTo(y, 12), expect.closeTo(z, 12));
const moving = (velocity) => ({ position: v(), velocity, maxSpeed: 2, maxForce: 20, mass: 0.1 });

function steer(agent, dangerAlong) {
  const context = createContext({ dangerAlong });
  addInterest(context, v(0, 1, 2));
  return steerByContext(agent, context, v());
}

test("a clear way is taken exactly, after a single probe", () => {
  let probes = 0;
  expect(steer(moving(v(1, 0, 0)), () => 0 * probes++)).toEqual(v(-1, 1, 2));
  expect(probes).toBe(1);
});

test("at a wall the agent carries on along it the way it was going", () => {
  const wall = (_x, z) => (z > 0.01 ? 1 : 0);
  expect(steer(moving(v(1, 0, 0)), wall)).toEqual(near(1, 1, 0));
  expect(steer(moving(v(-1, 0, 0)), wall)).toEqual(near(-1, 1, 0));
});

test("in a dead end it turns back, and when shut in it brakes", () => {
  expect(steer(moving(v(0, 0, 1)), (_x, z) => (z > -0.99 ? 1 : 0))).toEqual(near(0, 1, -3));
  expect(steer(moving(v(0, 0, 1)), () => 1)).toEqual(v(0, 1, -1));
});

test("a circle is met at its edge, missed to the side, and left freely from inside", () => {
  expect(distanceToCircle(0, 1, 3, 10, 5)).toBe(6);
  expect(distanceToCircle(0, 1, 5, 10, 5)).toBe(Infinity);
  expect(distanceToCircle(0, 1, 0, 1, 5)).toBe(0);
  expect(distanceToCircle(0, -1, 0, 1, 5)).toBe(Infinity);
});

test("of two opposite interests it takes the stronger, or the other if that is in danger, and then forgets both", () => {
  const context = createContext({ persistence: 0 });
  const choose = (danger) => {
    addInterest(context, v(-1, 0, 0), 0.9);
    addInterest(context, v(2, 0, 0), 1);
    addDanger(context, { x: 5, z: 0 }, 4, danger);
    return steerByContext(moving(v()), context, v());
  };
  expect([choose(0), choose(1)]).toEqual([near(2, 0, 0), near(-1, 0, 0)]);
  expect(steerByContext(moving(v(1, 0, 1)), context, v())).toEqual(v(-1, 0, -1));
});

test("it passes a danger by the nearest slot that clears it, and keeps the strongest of too many", () => {
  const context = createContext({ persistence: 0 });
  addInterest(context, v(0, 0, 2));
  for (let slight = 0; slight < 40; slight++) addDanger(context, { x: 0, z: -9 }, 1, 0.1);
  // It fills 30° to each side, so the second slot, at 45°, is the first that is clear.
  addDanger(context, { x: 0, z: 10 }, 5);
  expect(steerByContext(moving(v()), context, v())).toEqual(near(Math.SQRT2, 0, Math.SQRT2));
});

test("an agent rounds an obstacle that lies exactly between it and its goal", () => {
  const agent = moving(v());
  const { position } = agent;
  const context = createContext();
  for (let step = 0; step < 900; step++) {
    addInterest(context, seek({ ...agent, velocity: v() }, v(0, 0, 20), v()));
    if (position.z < 10) addDanger(context, { x: -position.x, z: 10 - position.z }, 3.2);
    integrate(agent, steerByContext(agent, context, v()), 1 / 60);
    expect(Math.hypot(position.x, position.z - 10)).toBeGreaterThan(3);
  }
  expect(Math.hypot(position.x, position.z - 20)).toBeLessThan(0.5);
});

test("on 100 courses with dead ends and narrow gaps, context steering arrives more often and reverses less than summed forces", () => {
  const seeds = [...Array(100).keys()];
  // Each has the best settings that a sweep found on other courses, and sees 5 m ahead.
  const context = scoreOver(seeds, byContext({ sight: 5, persistence: 0.45 }));
  const summed = scoreOver(
    seeds,
    bySummedForces({ sight: 1.3, repulsion: 0, lookAhead: 2, swerving: 5, wandering: 1 }),
  );
  expect(context.arrivals).toBeGreaterThan(summed.arrivals + 5);
  expect(context.reversals).toBeLessThan(summed.reversals / 2);
  expect(summed.arrivals).toBeGreaterThan(50);
});
