import { Body } from "cannon-es";
import { requireInRange, requirePosition } from "../core/arguments.js";
import { SkerryError } from "../core/errors.js";
import { type Bounds, contains, type Point } from "../core/geometry.js";
import { snapVolunteersToGround } from "../crops/snap-to-ground.js";
import { resampleCellsIn } from "../elements/land/sample-ground.js";
import { updateBurningCells } from "../elements/land/spread.js";
import { relocateAnimal } from "../fauna/relocate.js";
import { treesIn } from "../forest/find-trees.js";
import { canTreeStand } from "../forest/habitat.js";
import { snapTreeToGround } from "../forest/trees.js";
import { checkArgument } from "../formats/check-settings.js";
import { repairPhysics } from "../physics/repair.js";
import { liftOutOfGround } from "../physics/step-physics.js";
import { type Brush, discBrush, moundBrush, padBrush, type Surface } from "../terrain/brushes.js";
import { MAX_ABS_HEIGHT } from "../terrain/heights.js";
import { padSettings } from "../terrain/settings.js";
import { removeEntity } from "./plant-and-remove.js";
import type { IslandWorld } from "./world.js";

const MAX_RADIUS_CELLS = 1024;
const MAX_AMOUNT = 1000;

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

/** A pad is a level rectangle to build on. */
export interface PadOptions extends Point {
  readonly width: number;
  readonly depth: number;
  /** Its depth runs along (sin heading, 0, cos heading). */
  readonly heading?: number;
  /** Left out, it is that of a pad which it touches, or else the mean of the ground, and clear of any water. */
  readonly height?: number;
  /** The width of the slope round it. */
  readonly blend?: number;
}

export function raiseOrLower(
  world: IslandWorld,
  method: "raise" | "lower",
  { x, z, radius, amount }: MoundOptions,
): void {
  checkDisc(world, method, { x, z }, radius);
  requireInRange(method, "amount", amount, 0, MAX_AMOUNT);
  editGround(world, method, moundBrush({ x, z }, radius, method === "raise" ? amount : -amount));
}

export function flatten(world: IslandWorld, { x, z, radius, height, blend = radius / 2 }: FlattenOptions): void {
  checkDisc(world, "flatten", { x, z }, radius);
  requireInRange("flatten", "height", height ?? 0, -MAX_ABS_HEIGHT, MAX_ABS_HEIGHT);
  requireInRange("flatten", "blend", blend, 0, 1000);
  editGround(
    world,
    "flatten",
    discBrush({ x, z }, radius, height ?? world.ground.heightAt(x, z), blend, world.terrain.plan.spacing),
  );
}

/** Returns the height of the pad. */
export function buildPad(world: IslandWorld, options: PadOptions): number {
  const { x, z, width, depth, heading, height, blend } = options;
  const pad = checkArgument("buildPad", padSettings, { x, z, width, depth, heading, height, blend });
  const { ground, terrain } = world;
  const surfaceAt = (atX: number, atZ: number): Surface => ({
    ground: ground.heightAt(atX, atZ),
    depth: ground.waterAt(atX, atZ),
  });
  const footprint = padBrush(pad, terrain.plan.spacing, () => ({ ground: 0, depth: 0 }));
  checkReach(world, "buildPad", footprint);
  const padHeights = heightsOfTouchedPads(world, footprint);
  const brush = padBrush({ ...pad, height: pad.height ?? padHeights[0] }, terrain.plan.spacing, surfaceAt);
  const level = Math.fround(brush.heightAt(x, z, 0));
  const other = padHeights.find((each) => each !== level);
  if (other !== undefined) {
    const remedy = "Give it that height, or keep three cells between them.";
    throw new SkerryError("invalid-argument", `buildPad: it touches a pad at a height of ${other}. ${remedy}`);
  }
  editGround(world, "buildPad", brush);
  return level;
}

function checkDisc({ terrain }: IslandWorld, method: string, { x, z }: Point, radius: number): void {
  requirePosition(method, { x, z });
  // A smaller disc could fall between the vertices and do nothing.
  requireInRange(method, "radius", radius, terrain.plan.spacing, MAX_RADIUS_CELLS * terrain.plan.spacing);
}

function checkReach({ terrain }: IslandWorld, method: string, { reach }: Brush): void {
  const maxReach = 2 * MAX_RADIUS_CELLS * terrain.plan.spacing;
  if (reach <= maxReach) return;
  const cause = `with its blend it reaches ${Math.ceil(reach)} m, and the limit at this spacing is ${maxReach} m`;
  throw new SkerryError("limit-exceeded", `${method}: ${cause}. Make several smaller edits.`);
}

/** The heights of the earlier pads that a new one would share vertices with. */
function heightsOfTouchedPads({ terrain }: IslandWorld, brush: Brush): number[] {
  const { spacing, bounds } = terrain.plan;
  const heights = new Set<number>();
  const first = (centre: number, origin: number): number => Math.floor((centre - brush.reach - origin) / spacing);
  const count = (2 * brush.reach) / spacing + 2;
  for (let row = 0; row < count; row++) {
    for (let column = 0; column < count; column++) {
      const x = bounds.minX + (first(brush.x, bounds.minX) + column) * spacing;
      const z = bounds.minZ + (first(brush.z, bounds.minZ) + row) * spacing;
      if (brush.isPad?.(x, z) && terrain.biomeAt(x, z) === "pad") heights.add(Math.fround(terrain.heightAt(x, z)));
    }
  }
  return [...heights];
}

/** Changes the ground, then updates all that depends on it: colliders, wind, bodies, plants, fire and animals. */
export function editGround(world: IslandWorld, method: string, brush: Brush): void {
  const { terrain } = world;
  checkReach(world, method, brush);
  if (!terrain.plan.settings.endless && !contains(terrain.bounds, brush.x, brush.z)) {
    throw new SkerryError(
      "invalid-argument",
      `${method}: (${brush.x}, ${brush.z}) is outside island.bounds, where there is no ground to change.`,
    );
  }
  const area = terrain.regions.edit(brush);
  const { minX, maxX, minZ, maxZ } = area;
  world.events.emit("groundChanged", { minX, maxX, minZ, maxZ });
  // Forces the terrain's chunks to be selected again.
  world.streaming.selectedFor = undefined;
  world.staticColliders.invalidateGround(area);
  world.wind.hillEffect.invalidate(area);
  // Resets any NaN that the game has written to a body, before its position is used.
  repairPhysics(world);
  for (const body of world.physics.bodies) {
    if (body.type !== Body.DYNAMIC || !contains(area, body.position.x, body.position.z)) continue;
    const allowedBuriedShare = 0;
    liftOutOfGround(world, body, allowedBuriedShare);
    body.wakeUp();
  }
  snapOrRemoveTrees(world, area);
  // Volunteers are self-sown wheat plants, and the cells are those of the fire and water simulation.
  snapVolunteersToGround(world, area);
  resampleCellsIn(world, area);
  updateBurningCells(world, world.clock.seconds);
  const { Position } = world.components;
  for (const animal of world.fauna.animals.filter((each) => contains(area, Position.x[each], Position.z[each]))) {
    if (!relocateAnimal(world, animal)) removeEntity(world, animal);
  }
}

function snapOrRemoveTrees(world: IslandWorld, area: Bounds): void {
  const { Position } = world.components;
  for (const tree of treesIn(world, area)) {
    if (canTreeStand(world, Position.x[tree], Position.z[tree])) snapTreeToGround(world, tree);
    else removeEntity(world, tree);
  }
}
