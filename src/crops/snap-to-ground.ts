import { destroyEntity } from "../core/entities.js";
import { type Bounds, contains } from "../core/geometry.js";
import type { CropWorld } from "./world.js";

/** After a terrain edit, moves volunteers (self-sown wheat) to the new height, and removes those left without soil. */
export function snapVolunteersToGround(world: CropWorld, area: Bounds): void {
  const { Position } = world.components;
  for (const plant of world.crops.volunteers.filter((each) => contains(area, Position.x[each], Position.z[each]))) {
    if (world.ground.soilAt(Position.x[plant], Position.z[plant]) === 0) destroyEntity(world, plant);
    else Position.y[plant] = world.ground.heightAt(Position.x[plant], Position.z[plant]);
  }
}
