import { createRandom } from "../../src/core/random.js";
import {
  addForce,
  addInterest,
  avoidObstacles,
  createContext,
  distanceToCircle,
  integrate,
  seek,
  steerByContext,
  wander,
} from "../../src/steering/index.js";

const v = (x = 0, y = 0, z = 0) => ({ x, y, z });
/** A post's radius and the agent's, together. */
const TOUCH = 0.9;
const GOAL = v(0, 0, 60);
const SECONDS = 150;

/** A walled yard of posts. Two walls cross it, each with gaps little wider than the agent, and before each lie two dead ends. */
export function layCourse(seed) {
  const random = createRandom(String(seed), "course");
  const posts = [];
  const wall = (fromX, fromZ, toX, toZ) => {
    const count = Math.ceil(Math.hypot(toX - fromX, toZ - fromZ) / 0.6);
    for (let post = 0; post <= count; post++)
      posts.push({
        x: fromX + ((toX - fromX) * post) / count,
        z: fromZ + ((toZ - fromZ) * post) / count,
        radius: TOUCH,
      });
  };
  for (const x of [-20, 20]) wall(x, -5, x, 65);
  for (const z of [-5, 65]) wall(-20, z, 20, z);
  for (const z of [24, 50]) {
    const gaps = [-14 + 12 * random(), 2 + 12 * random()];
    const half = TOUCH + 0.35 + 0.35 * random();
    wall(-20, z, gaps[0] - half, z);
    wall(gaps[0] + half, z, gaps[1] - half, z);
    wall(gaps[1] + half, z, 20, z);
    for (const middle of [-9 + 8 * random(), 3 + 8 * random()]) {
      const [reach, back] = [1.5 + 1.5 * random(), z - 8 - 4 * random()];
      const mouth = back - 1.5 - 3 * random();
      wall(middle - reach, back, middle + reach, back);
      for (const x of [middle - reach, middle + reach]) wall(x, mouth, x, back);
    }
  }
  return { posts, start: v(-10 + 20 * random(), 0, 0) };
}

/** Seeks the goal, swerves from the post ahead, wanders, and is pushed away from each post within `sight`. */
export function bySummedForces({ sight, repulsion, lookAhead, swerving, wandering }) {
  const circle = { point: v(), distance: 1, jitter: v(0.2, 0, 0.2), random: createRandom("course", "wander") };
  return (agent, posts) => {
    const total = addForce(seek(agent, GOAL, v()), wander(agent, circle, v()), wandering);
    addForce(
      total,
      avoidObstacles(agent, { obstacles: posts, count: posts.length, clearance: 0.1, lookAhead }, v()),
      swerving,
    );
    for (const { x, z } of posts) {
      const away = v(agent.position.x - x, 0, agent.position.z - z);
      const distance = Math.hypot(away.x, away.z);
      if (distance < sight)
        addForce(total, away, (repulsion * agent.maxSpeed * ((sight - distance) / (sight - TOUCH)) ** 2) / distance);
    }
    return total;
  };
}

/** Writes the goal as interest, and the posts within `sight` as danger. */
export function byContext({ sight, persistence }) {
  const context = createContext({ persistence });
  return (agent, posts) => {
    const { x: atX, z: atZ } = agent.position;
    context.dangerAlong = (x, z) =>
      1 -
      Math.min(sight, ...posts.map((post) => distanceToCircle(x, z, post.x - atX, post.z - atZ, TOUCH + 0.1))) / sight;
    addInterest(context, addForce(seek(agent, GOAL, v()), agent.velocity, 1));
    return steerByContext(agent, context, v());
  };
}

/** Posts are solid. A reversal is going more than 135° from the way that it went half a second before. */
export function runCourse({ posts, start }, steer) {
  const agent = { position: { ...start }, velocity: v(), maxSpeed: 2.5, maxForce: 15, mass: 0.2 };
  const { position, velocity } = agent;
  let [reversals, before, near] = [0, v(), []];
  for (let step = 0; step < SECONDS * 20; step++) {
    if (step % 10 === 0) {
      near = posts.filter(({ x, z }) => Math.hypot(x - position.x, z - position.z) < 8);
      const speeds = Math.hypot(velocity.x, velocity.z) * Math.hypot(before.x, before.z);
      if (speeds > 0.01 && velocity.x * before.x + velocity.z * before.z < -Math.SQRT1_2 * speeds) reversals++;
      before = { ...velocity };
    }
    integrate(agent, steer(agent, near), 1 / 20);
    for (const { x, z } of near) {
      const distance = Math.hypot(position.x - x, position.z - z);
      if (distance < TOUCH) addForce(position, v(position.x - x, 0, position.z - z), TOUCH / distance - 1);
    }
    if (Math.hypot(position.x - GOAL.x, position.z - GOAL.z) < 1.5) return { hasArrived: true, reversals };
  }
  return { hasArrived: false, reversals };
}

export function scoreOver(seeds, steer) {
  const runs = seeds.map((seed) => runCourse(layCourse(seed), steer));
  return {
    arrivals: runs.filter((run) => run.hasArrived).length,
    reversals: runs.reduce((sum, run) => sum + run.reversals, 0),
  };
}
