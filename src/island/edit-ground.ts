import { Body } from "cannon-es";
import { requireInRange } from "../core/arguments.js";
import { SkerryError } from "../core/errors.js";
import { type Bounds, contains, type Point } from "../core/geometry.js";
import { length2 } from "../core/maths.js";
import { reseatVolunteers } from "../crops/reseat.js";
import { rehomeAnimal } from "../fauna/rehome.js";
import { canStand, reseatTree } from "../forest/trees.js";
import { liftOutOfGround } from "../physics/step-physics.js";
import { type Brush, discBrush, moundBrush, padBrush } from "../terrain/brushes.js";
import { padSettings } from "../terrain/settings.js";
import { checkArgument } from "./parse-level.js";
import { removeEntity } from "./plant-and-remove.js";
import type { IslandWorld } from "./world.js";

const FURTHEST = 1e7;
const MAX_RADIUS_CELLS = 1024;
const MAX_AMOUNT = 1000;
const HIGHEST = 12_000;

export interface MoundOptions extends Point {
  readonly radius: number;
  /** Metres at the centre. It eases to nothing at the radius. */
  readonly amount: number;
}

export interface FlattenOptions extends Point {
  /** All within it ends up exactly level. */
  readonly radius: number;
  /** Left out, it is the height at the centre. */
  readonly height?: number;
  /** The width of the slope round it. Left out, it is half the radius. */
  readonly blend?: number;
}

export interface PadOptions extends Point {
  readonly width: number;
  readonly depth: number;
  /** Its depth runs along (sin heading, 0, cos heading). */
  readonly heading?: number;
  /** Left out, it is the mean of the ground, and clear of any water. */
  readonly height?: number;
  readonly blend?: number;
}

export function mound(world: IslandWorld, method: "raise" | "lower", { x, z, radius, amount }: MoundOptions): void {
  checkDisc(world, method, { x, z }, radius);
  requireInRange(method, "amount", amount, 0, MAX_AMOUNT);
  editGround(world, method, moundBrush({ x, z }, radius, method === "raise" ? amount : -amount));
}

export function flatten(world: IslandWorld, { x, z, radius, height, blend = radius / 2 }: FlattenOptions): void {
  checkDisc(world, "flatten", { x, z }, radius);
  requireInRange("flatten", "height", height ?? 0, -HIGHEST, HIGHEST);
  requireInRange("flatten", "blend", blend, 0, 1000);
  editGround(
    world,
    "flatten",
    discBrush({ x, z }, radius, height ?? world.ground.heightAt(x, z), blend, world.terrain.plan.spacing),
  );
}

/** Returns the height of the pad. */
export function addPad(world: IslandWorld, options: PadOptions): number {
  const { x, z, width, depth, heading, height, blend } = options;
  const pad = checkArgument("addPad", padSettings, { x, z, width, depth, heading, height, blend });
  const { ground, terrain } = world;
  const brush = padBrush(pad, terrain.plan.spacing, (atX, atZ) => ({
    ground: ground.heightAt(atX, atZ),
    depth: ground.waterAt(atX, atZ),
  }));
  editGround(world, "addPad", brush);
  return Math.fround(brush.heightAt(x, z, 0));
}

function checkDisc({ terrain }: IslandWorld, method: string, { x, z }: Point, radius: number): void {
  requireInRange(method, "x", x, -FURTHEST, FURTHEST);
  requireInRange(method, "z", z, -FURTHEST, FURTHEST);
  // A smaller disc could fall between the vertices and do nothing.
  requireInRange(method, "radius", radius, terrain.plan.spacing, MAX_RADIUS_CELLS * terrain.plan.spacing);
}

/** Changes the ground, then has everything that stands on it follow. */
function editGround(world: IslandWorld, method: string, brush: Brush): void {
  const { terrain } = world;
  if (!terrain.plan.settings.endless && !contains(terrain.bounds, brush.x, brush.z)) {
    throw new SkerryError(
      "invalid-argument",
      `${method}: (${brush.x}, ${brush.z}) is outside island.bounds, where there is no ground to change.`,
    );
  }
  const area = terrain.regions.edit(brush);
  world.streaming.selectedFor = undefined;
  world.scenery.forgetGround(area);
  for (const body of world.physics.bodies) {
    if (body.type !== Body.DYNAMIC || !contains(area, body.position.x, body.position.z)) continue;
    liftOutOfGround(world, body, 0);
    body.wakeUp();
  }
  followWithTrees(world, area);
  reseatVolunteers(world, area);
  const { Position } = world.components;
  for (const animal of world.fauna.animals.filter((each) => contains(area, Position.x[each], Position.z[each]))) {
    if (!rehomeAnimal(world, animal)) removeEntity(world, animal);
  }
}

function followWithTrees(world: IslandWorld, { minX, maxX, minZ, maxZ }: Bounds): void {
  const { grid } = world.forest;
  const { Position } = world.components;
  const count = grid.search((minX + maxX) / 2, (minZ + maxZ) / 2, length2(maxX - minX, maxZ - minZ) / 2);
  for (const tree of grid.found.slice(0, count)) {
    if (canStand(world, Position.x[tree], Position.z[tree])) reseatTree(world, tree);
    else removeEntity(world, tree);
  }
}
