import { keyOf, regionOfChunk } from "../../terrain/chunks/address.js";
import type { Layer, Stage } from "../stage.js";
import type { ChunkMesh } from "./chunk-mesh.js";
import { ChunkMeshes } from "./chunk-meshes.js";
import { Mesher, meshNow } from "./mesher.js";
import type { RegionLooks } from "./region-looks.js";
import { createTile, distanceTo, isOutdated, show, type Tile } from "./tile.js";

const MORPH_SECONDS = 0.35;

/**
 * Draws the world's chunk entities. An old mesh stays until all that replaces it is built, and the
 * finer of the two morphs across the change, so the ground never has a hole or a jump.
 */
export class GroundLayer implements Layer {
  private readonly stage: Stage;
  private readonly looks: RegionLooks;
  private readonly mesher = new Mesher();
  private readonly tiles = new Map<number, Tile>();
  private readonly meshes: ChunkMeshes;
  private revision = -1;
  private isSettled = false;

  constructor(stage: Stage, looks: RegionLooks) {
    this.stage = stage;
    this.looks = looks;
    this.meshes = new ChunkMeshes(stage);
  }

  update(): void {
    this.followEntities();
    this.followEdits();
    if (this.isSettled) return;
    this.stage.stream((deadline) => {
      const unbuilt = this.unbuilt();
      this.mesher.request(
        unbuilt.filter((tile) => !tile.geometry),
        deadline,
      );
      // Each does at least one thing a frame, so that even the slowest machine gets there.
      this.advance(this.stage.frameSeconds / MORPH_SECONDS, deadline);
      for (const tile of unbuilt) if (this.build(tile) && performance.now() > deadline) break;
    });
  }

  async settle(): Promise<void> {
    for (const tile of this.unbuilt()) {
      if (!tile.geometry) meshNow(tile);
      this.build(tile);
    }
    this.advance(1);
    await this.mesher.started;
    for (const region of this.stage.world.terrain.regions.loaded) this.mesher.share(region);
  }

  dispose(): void {
    this.mesher.stop();
  }

  private followEntities(): void {
    const { streaming, terrain, components } = this.stage.world;
    if (this.revision === streaming.revision) return;
    this.revision = streaming.revision;
    this.isSettled = false;
    const regions = terrain.regions.loaded;
    this.mesher.keepOnly(regions);
    for (const [key, tile] of this.tiles) {
      tile.isWanted = streaming.chunks.has(key);
      if (!regions.includes(tile.region) || !(tile.isWanted || tile.isShown)) this.drop(tile);
    }
    const { Chunk } = components;
    for (const [key, entity] of streaming.chunks) {
      if (this.tiles.has(key)) continue;
      const address = { level: Chunk.level[entity], column: Chunk.column[entity], row: Chunk.row[entity] };
      const region = regionOfChunk(regions, address);
      if (region) this.tiles.set(key, createTile(terrain.plan, region, address));
    }
  }

  /** An edit cannot wait for the worker: the player is already standing on the new ground. */
  private followEdits(): void {
    for (const tile of this.tiles.values()) {
      if (!isOutdated(tile)) continue;
      meshNow(tile);
      const old = tile.chunk;
      if (!old) continue;
      this.meshes.giveBack(old);
      this.build(tile);
      if (tile.isShown) show(tile);
    }
  }

  /** Nearest first. */
  private unbuilt(): Tile[] {
    const { x, z } = this.stage.eye;
    return [...this.tiles.values()]
      .filter((tile) => !tile.chunk)
      .sort((a, b) => distanceTo(a, x, z) - distanceTo(b, x, z));
  }

  /** Returns false if its geometry or its region's material is not ready. */
  private build(tile: Tile): boolean {
    const material = this.looks.of(tile.region)?.material;
    if (!material || !tile.geometry) return false;
    const { region, order } = tile;
    const x = region.bounds.minX + order.window.firstColumn * order.spacing;
    tile.chunk = this.meshes.take(
      tile.geometry,
      material,
      x,
      region.bounds.minZ + order.window.firstRow * order.spacing,
    );
    return true;
  }

  /** Moves each change of level on by a share of its morph. What does not fit before the deadline waits a frame. */
  private advance(share: number, deadline = Infinity): void {
    const merging = new Set<Tile>();
    let hasTime = true;
    const morph = (tile: Tile, goal?: ChunkMesh): void => {
      if (!hasTime || !tile.chunk || (tile.chunk.goal === goal && tile.chunk.remaining === 0)) return;
      tile.chunk.makeFor(goal);
      tile.chunk.morph(this.isInView(tile) ? share : 1);
      hasTime = performance.now() < deadline;
    };
    for (const [coarse, finer] of this.changes()) {
      if (coarse.isWanted && coarse.chunk) {
        for (const tile of finer) morph(tile, coarse.chunk);
        for (const tile of finer) merging.add(tile);
        if (finer.some(({ chunk }) => chunk?.goal !== coarse.chunk || chunk?.remaining !== 0)) continue;
        for (const tile of finer) this.drop(tile);
        show(coarse);
      } else if (!coarse.isWanted && hasTime && finer.every((tile) => tile.chunk)) {
        for (const tile of finer) {
          if (coarse.chunk && this.isInView(tile)) tile.chunk?.emergeFrom(coarse.chunk);
          show(tile);
        }
        this.drop(coarse);
        hasTime = performance.now() < deadline;
      }
    }
    this.isSettled = true;
    for (const tile of this.tiles.values()) {
      if (tile.isShown && !merging.has(tile)) morph(tile);
      this.isSettled &&= tile.isWanted && tile.isShown && !tile.chunk?.goal && tile.chunk?.remaining === 0;
    }
  }

  private isInView({ chunk }: Tile): boolean {
    if (!chunk) return false;
    const { center, radius } = chunk.mesh.getBoundingInfo().boundingSphere;
    return this.stage.sees(chunk.mesh.position.x + center.x, center.y, chunk.mesh.position.z + center.z, radius);
  }

  /** Each tile that overlaps finer ones, with those. Either it is shown and they are wanted, or the reverse. */
  private changes(): Map<Tile, Tile[]> {
    const changes = new Map<Tile, Tile[]>();
    for (const tile of this.tiles.values()) {
      if (tile.isWanted && tile.isShown) continue;
      const coarse = this.tiles.get(tile.ancestors.find((key) => this.tiles.has(key)) ?? -1);
      const group = changes.get(coarse ?? tile) ?? [];
      changes.set(coarse ?? tile, group);
      if (coarse) group.push(tile);
    }
    return changes;
  }

  private drop(tile: Tile): void {
    if (tile.chunk) this.meshes.giveBack(tile.chunk);
    this.tiles.delete(keyOf(tile.address));
  }
}
