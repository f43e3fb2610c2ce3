import { addComponent, query } from "bitecs";
import type { Island, Vector, Visitor } from "skerry";

// The game itself. It draws nothing, so it could run on a server.

export const LEVEL = {
  seed: "lighthouse",
  terrain: { size: 384, height: 28 },
  fauna: { counts: { gull: 0, fish: 0 } },
};
export const GULLS = 12;
const FLOCKS = 2;
/** Metres from the lighthouse at which the gulls start, and within which they are home. */
const [FAR, HOME] = [130, 25];
const STEP = 1 / 60;
const SECONDS_TO_SETTLE = 1.5;
const KITE = { speed: 7, height: 14 };

export interface Game {
  readonly island: Island;
  readonly lighthouse: Vector;
  /** The gulls follow it. */
  readonly kite: Visitor;
  /** Where the player wants the kite to go. */
  readonly goal: { x: number; z: number };
  /** The lengths of the trees that were felled to build. */
  readonly logs: number[];
  home: number;
}

export function startGame(island: Island): Game {
  const logs: number[] = [];
  island.on("treeRemoved", ({ cause, height }) => cause === "felled" && logs.push(height));
  const { x, z } = island.findSite({ radius: 4, maxSlope: 25, biomes: ["forest"], near: island.start }) ?? island.start;
  const lighthouse = { x, y: island.buildPad({ x, z, width: 14, depth: 14 }), z };
  island.addExclusion({ x, z, radius: 18 });

  const inland = Math.atan2(-x, -z);
  for (let flock = 0; flock < FLOCKS; flock++) {
    const bearing = inland + 1.6 * (flock - 0.5);
    island.spawn("gull", { x: x + FAR * Math.sin(bearing), z: z + FAR * Math.cos(bearing), count: GULLS / FLOCKS });
  }
  const kite = island.addVisitor({ x, y: lighthouse.y + KITE.height, z });
  const game = { island, lighthouse, kite, goal: { x, z }, logs, home: 0 };
  // The game's own component: the seconds since a gull reached the light.
  const Settling = island.defineComponent("Settling", { seconds: "f32" });
  island.addSystem(() => flyKite(game));
  island.addSystem(() => {
    for (const { id, species } of island.animals({ x, z, radius: HOME }))
      if (species === "gull") addComponent(island.world, island.entityOf(id) as number, Settling);
    // A copy, since removing a gull changes the query.
    for (const gull of [...query(island.world, [Settling])]) {
      Settling.seconds[gull] += STEP;
      if (Settling.seconds[gull] > SECONDS_TO_SETTLE && island.remove(island.components.Identity.id[gull])) game.home++;
    }
  });
  return game;
}

function flyKite({ island, kite, goal }: Game): void {
  const share = Math.min(1, (KITE.speed * STEP) / Math.hypot(goal.x - kite.x, goal.z - kite.z)) || 0;
  const [x, z] = [kite.x + share * (goal.x - kite.x), kite.z + share * (goal.z - kite.z)];
  const tops = island.trees({ x, z, radius: 12 }).map((tree) => tree.y + tree.height + 4);
  const wanted = Math.max(island.heightAt(x, z) + island.waterAt(x, z) + KITE.height, ...tops);
  kite.moveTo(x, kite.y + 2 * STEP * (wanted - kite.y), z);
}
