import { PhysicsShapeHeightField } from "@babylonjs/core/Physics/v2/physicsShape.js";
import type { Island } from "../island/island.js";
import type { StaticBodies } from "./static-bodies.js";
import { TileSet } from "./tile-set.js";

const TILE_CELLS = 16;
const SIDE = TILE_CELLS + 1;
/** Havok splits a cell along the other diagonal, so each tile is turned by a quarter, and its heights the other way. */
const QUARTER_TURN = -Math.PI / 2;

/** The ground as Havok heightfields, with the same triangles as `heightAt`. */
export function createGroundTiles(island: Island, bodies: StaticBodies): TileSet {
  const { spacing } = island.level.terrain;
  const size = TILE_CELLS * spacing;
  return new TileSet({ x: island.bounds.minX, z: island.bounds.minZ }, size, ({ minX, minZ }) => {
    function createShape(): PhysicsShapeHeightField {
      const heights = Float32Array.from({ length: SIDE * SIDE }, (_, index) =>
        island.heightAt(minX + spacing * Math.floor(index / SIDE), minZ + spacing * (index % SIDE)),
      );
      return new PhysicsShapeHeightField(size, size, SIDE, SIDE, heights, bodies.scene);
    }
    const middle = { x: minX + size / 2, y: 0, z: minZ + size / 2 };
    const body = bodies.add({ kind: "ground" }, createShape(), middle, QUARTER_TURN);
    return { refresh: () => bodies.setShape(body, createShape()), dispose: () => bodies.remove(body) };
  });
}
