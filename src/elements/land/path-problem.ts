import { SkerryError } from "../../core/errors.js";
import { contains } from "../../core/geometry.js";
import { createCells } from "../automaton/cells.js";
import type { InitialState } from "../automaton/grid.js";
import { LIMITS } from "../limits.js";
import { designOf } from "../scenario/design.js";
import { lastTickOf, type Path } from "../scenario/scenario.js";
import type { Problem } from "../solvers/problem.js";
import { findOrAddCell, sampleGround, sampleWind } from "./sample-ground.js";
import { feedPathSources, updateBurningCells } from "./spread.js";
import { type ElementsWorld, secondsPerTick } from "./world.js";

/** The border round the paths that their heat may reach. */
const MARGIN_CELLS = 4;
/** How long the solver goes on after the last waypoint, while the fire dies down. */
const COOL_DOWN_TICKS = 20;

/**
 * A level can script paths for fire and water to follow. This is the rectangle of the island's cells round those paths
 * (`grid`), with when each should burn or flood (`design`). A solver finds the ground that makes it so.
 */
export interface PathProblem extends Problem {
  /** The island's column and row of the rectangle's first cell. */
  readonly column: number;
  readonly row: number;
}

/** Samples the ground and wind round the level's paths. Refuses paths that are too large to solve. */
export function createPathProblem(world: ElementsWorld): PathProblem {
  const { cellSize } = world.elements.settings;
  const paths = pathsInCells(world);
  const allWaypoints = paths.flatMap(({ waypoints }) => waypoints);
  const extent = (axis: "x" | "y"): [first: number, count: number] => {
    const first = Math.min(...allWaypoints.map((point) => point[axis] - point.radius)) - MARGIN_CELLS;
    return [first, Math.max(...allWaypoints.map((point) => point[axis] + point.radius)) + MARGIN_CELLS + 1 - first];
  };
  const [[column, width], [row, height]] = [extent("x"), extent("y")];
  if (allWaypoints.length > LIMITS.waypoints)
    refuse(`there are ${allWaypoints.length} waypoints, and the limit is ${LIMITS.waypoints}`);
  if (width * height > LIMITS.solvedCells)
    refuse(
      `they span ${width} × ${height} cells, and the limit is ${LIMITS.solvedCells} in all. Raise elements.cellSize`,
    );
  if (lastTickOf(paths) > LIMITS.ticks) refuse(`they last over ${LIMITS.ticks} ticks. Raise elements.tickSeconds`);
  if (allWaypoints.some(({ radius }) => radius > LIMITS.radius))
    refuse(`a radius is over ${LIMITS.radius} cells. Raise elements.cellSize`);

  const {
    material,
    temperature,
    mass,
    damage,
    wetness,
    height: heights,
    water,
    windX,
    windY,
  } = createCells(cellSize, width * height);
  const grid = {
    width,
    height,
    cellSize,
    start: { material, temperature, mass, damage, wetness, height: heights, water },
    windX,
    windY,
  };
  for (let at = 0; at < width * height; at++) {
    sampleGround(world, column + (at % width), row + Math.floor(at / width), grid.start, at);
    sampleWind(world, column + (at % width), row + Math.floor(at / width), grid, at);
  }
  const localPaths = paths.map(({ element, waypoints }) => ({
    element,
    waypoints: waypoints.map((point) => ({ ...point, x: point.x - column, y: point.y - row })),
  }));
  return { column, row, grid, design: designOf(localPaths, grid, lastTickOf(paths) + COOL_DOWN_TICKS) };
}

/** The level's paths, converted from metres and seconds to cells and ticks. */
function pathsInCells({ elements, ground }: ElementsWorld): Path[] {
  const { cellSize, paths } = elements.settings;
  return paths.map(({ element, waypoints }, path) => ({
    element,
    waypoints: waypoints.map(({ x, z, radius, seconds }, index) => {
      if (!contains(ground.bounds, x, z)) {
        const { minX, maxX, minZ, maxZ } = ground.bounds;
        const problem = `(${x}, ${z}) is off the map. Keep x from ${minX} to ${maxX} and z from ${minZ} to ${maxZ}`;
        throw new SkerryError("invalid-level", `elements.paths[${path}].waypoints[${index}]: ${problem}.`);
      }
      const [column, row] = [Math.round(x / cellSize), Math.round(z / cellSize)];
      return {
        x: column,
        y: row,
        radius: Math.floor(radius / cellSize),
        tick: Math.round(seconds / secondsPerTick(elements)),
      };
    }),
  }));
}

function refuse(problem: string): never {
  throw new SkerryError("limit-exceeded", `elements.paths: ${problem}.`);
}

/**
 * Copies into the island the cells that a solver changed or that lie on a path, and schedules the fire or water at each
 * path's start. From then on the automaton's ordinary rules alone move them.
 */
export function applySolution(
  world: ElementsWorld,
  { column, row, grid, design }: PathProblem,
  solved: InitialState,
): void {
  const { elements } = world;
  const { cells, pathCells } = elements.sparseGrid;
  const names = ["material", "mass", "damage", "wetness", "height"] as const;
  const cellOf = (at: number): number =>
    findOrAddCell(world, column + (at % grid.width), row + Math.floor(at / grid.width));
  for (let at = 0; at < solved.mass.length; at++) {
    // `last` is the last tick at which a path covers the cell, or −1 if none does.
    const isOnPath = design.fire.last[at] >= 0 || design.water.last[at] >= 0;
    if (!isOnPath && names.every((name) => solved[name][at] === grid.start[name][at])) continue;
    const cell = cellOf(at);
    for (const name of names) cells[name][cell] = solved[name][at];
    pathCells.add(cell);
  }
  const sources = design.sources.map((source) => ({ ...source, disc: source.disc.map(cellOf) }));
  elements.pathSources = { sources, lastTick: design.ticks };
  feedPathSources(world);
  updateBurningCells(world, world.clock.seconds);
}
