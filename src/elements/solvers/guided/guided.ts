import { subtask, type Task } from "../../../core/task.js";
import { createGrid, type Start } from "../../automaton/grid.js";
import { hasElement } from "../../scenario/design.js";
import type { Problem } from "../problem.js";
import { type Attempt, attempt, betterOf, type Course, type Leeway } from "./course.js";
import { steerFire } from "./steer-fire.js";
import { steerWater } from "./steer-water.js";

/** Where fire and water want the same cells, each of these is tried as the worth of fire's waypoints. */
const FIRE_WEIGHTS = [1, 5, 0];

/** Steers water with heights, and then fire with wetness and fuel. It changes only the cells on and beside the paths. */
export function* solveGuided({ field, design }: Problem, leeway: Leeway): Task<Start> {
  const course = { field, design, ...leeway, cells: createGrid(field) };
  const isContested = design.fire.last.some((tick, cell) => design.water.first[cell] <= tick);
  const weights = isContested ? FIRE_WEIGHTS : [1];
  let best: Attempt | undefined;
  for (const [index, weight] of weights.entries())
    best = betterOf(
      best,
      yield* subtask(steerBoth(course, weight), index / weights.length, (index + 1) / weights.length),
    );
  return (best as Attempt).start;
}

function* steerBoth(course: Course, fireWeight: number): Task<Attempt> {
  const { field, design } = course;
  const watered = hasElement(design, "water")
    ? yield* subtask(steerWater(course, fireWeight), 0, 0.5)
    : attempt({ ...course, design: { ...design, sources: [] } }, field.start);
  return hasElement(design, "fire") ? yield* subtask(steerFire(course, watered), 0.5, 1) : watered;
}
