import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { PhysicsBody } from "@babylonjs/core/Physics/v2/physicsBody.js";
import {
  type PhysicsShape,
  PhysicsShapeCylinder,
  PhysicsShapeSphere,
} from "@babylonjs/core/Physics/v2/physicsShape.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { type Bounds, squareAround, type Vector } from "../core/geometry.js";
import { ROOT_DEPTH } from "../core/surroundings.js";
import { listTrunks } from "../forest/find-trees.js";
import { listBoulders } from "../island/boulders.js";
import type { IslandWorld } from "../island/world.js";
import type { ColliderInfo } from "./colliders.js";
import type { StaticBodies } from "./static-bodies.js";
import { TileSet } from "./tile-set.js";

const TILE_METRES = 8;
/** A growing trunk gets a new shape when it is this many times as tall. */
const GROWTH_STEP = 1.03;

/** A trunk, with its foot at the position, or a boulder, which has no height. */
interface Obstacle extends Vector {
  readonly info: ColliderInfo;
  readonly radius: number;
  readonly height?: number;
}

/** Trunks and boulders, each a body of its own so that a contact can name it. `onRemoved` is told where one has gone. */
export function createObstacleTiles(
  world: IslandWorld,
  bodies: StaticBodies,
  onRemoved: (bounds: Bounds) => void,
): TileSet {
  return new TileSet({ x: 0, z: 0 }, TILE_METRES, (bounds) => {
    const built = new Map<string, { readonly body: PhysicsBody; obstacle: Obstacle }>();

    function refresh(): void {
      const wanted = new Map(
        obstaclesIn(world, bounds).map((each) => [`${each.info.id} ${each.x} ${each.y} ${each.z}`, each]),
      );
      for (const [key, { body, obstacle }] of built) {
        if (wanted.has(key)) continue;
        bodies.remove(body);
        built.delete(key);
        onRemoved(squareAround(obstacle.x, obstacle.z, obstacle.radius));
      }
      for (const [key, obstacle] of wanted) {
        const known = built.get(key);
        if (!known)
          built.set(key, { body: bodies.add(obstacle.info, shapeOf(obstacle, bodies.scene), obstacle), obstacle });
        else if ((obstacle.height ?? 0) > GROWTH_STEP * (known.obstacle.height ?? 0)) {
          bodies.setShape(known.body, shapeOf(obstacle, bodies.scene));
          known.obstacle = obstacle;
        }
      }
    }

    function dispose(): void {
      for (const { body } of built.values()) bodies.remove(body);
    }

    refresh();
    return { refresh, dispose };
  });
}

function obstaclesIn(world: IslandWorld, bounds: Bounds): Obstacle[] {
  const obstacles: Obstacle[] = [
    ...listTrunks(world, bounds).map(({ id, species, ...trunk }) => ({
      ...trunk,
      info: { kind: "tree" as const, id, species },
    })),
    ...listBoulders(world, bounds).map((boulder) => ({ ...boulder, info: { kind: "boulder" as const } })),
  ];
  // One that is exactly on an edge belongs to the next tile.
  return obstacles.filter(({ x, z }) => x < bounds.maxX && z < bounds.maxZ);
}

function shapeOf({ radius, height }: Obstacle, scene: Scene): PhysicsShape {
  if (height === undefined) return new PhysicsShapeSphere(Vector3.Zero(), radius, scene);
  return new PhysicsShapeCylinder(new Vector3(0, -ROOT_DEPTH, 0), new Vector3(0, height, 0), radius, scene);
}
