import { requirePosition } from "../core/arguments.js";
import { createVector, setVector, type Vector } from "../core/geometry.js";
import { removeFrom } from "../core/lists.js";
import type { IslandWorld } from "./world.js";

/** A point, such as the game's own player, that animals react to as they do to Skerry's own player. */
export interface Visitor extends Readonly<Vector> {
  moveTo(x: number, y: number, z: number): void;
  remove(): void;
}

export function addVisitor({ visitors }: IslandWorld, { x, y, z }: Vector): Visitor {
  const place = createVector(x, y, z);
  visitors.push(place);
  return {
    get x(): number {
      return place.x;
    },
    get y(): number {
      return place.y;
    },
    get z(): number {
      return place.z;
    },
    moveTo(toX, toY, toZ): void {
      requirePosition("moveTo", { x: toX, y: toY ?? Number.NaN, z: toZ });
      setVector(place, toX, toY, toZ);
    },
    remove: () => void removeFrom(visitors, place),
  };
}
