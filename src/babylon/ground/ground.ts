import { chunkKeyOf, regionOfChunk } from "../../terrain/chunks/address.js";
import type { RenderContext, RenderLayer } from "../render-context.js";
import type { ChunkMesh } from "./chunk-mesh.js";
import { ChunkMeshPool } from "./chunk-mesh-pool.js";
import { ChunkMesher, meshNow } from "./mesher.js";
import type { RegionShadingLayer } from "./region-shading-layer.js";
import { createTile, distanceToTile, isOutdated, showTile, type Tile } from "./tile.js";

const MORPH_SECONDS = 0.35;

/**
 * Draws the terrain: one tile for each chunk of the quadtree that the world has selected. When the level of detail
 * changes, the old mesh stays until all that replaces it is built, and the finer of the two geomorphs, so the ground
 * never has a hole or a pop.
 */
export class GroundLayer implements RenderLayer {
  private readonly context: RenderContext;
  private readonly shading: RegionShadingLayer;
  private readonly mesher = new ChunkMesher();
  private readonly tiles = new Map<number, Tile>();
  private readonly meshPool: ChunkMeshPool;
  private revision = -1;
  /** True when every selected tile is shown and no morph is running. */
  private isIdle = false;

  constructor(context: RenderContext, shading: RegionShadingLayer) {
    this.context = context;
    this.shading = shading;
    this.meshPool = new ChunkMeshPool(context);
  }

  update(): void {
    this.syncTiles();
    this.remeshEdited();
    if (this.isIdle) return;
    this.context.runBudgeted((deadline) => {
      const unbuiltTiles = this.unbuiltTiles();
      this.mesher.request(
        unbuiltTiles.filter((tile) => !tile.geometry),
        deadline,
      );
      // Each of these does at least one item a frame, so that even the slowest machine finishes.
      this.advanceMorphs(this.context.frameSeconds / MORPH_SECONDS, deadline);
      for (const tile of unbuiltTiles) if (this.build(tile) && performance.now() > deadline) break;
    });
  }

  async flush(): Promise<void> {
    for (const tile of this.unbuiltTiles()) {
      if (!tile.geometry) meshNow(tile);
      this.build(tile);
    }
    this.advanceMorphs(1);
    await this.mesher.started;
    for (const region of this.context.world.terrain.regions.loaded) this.mesher.sendHeights(region);
  }

  dispose(): void {
    this.mesher.stop();
  }

  /** Adds tiles for newly selected chunks, and removes those that are neither selected nor still on screen. */
  private syncTiles(): void {
    const { streaming, terrain, components } = this.context.world;
    if (this.revision === streaming.revision) return;
    this.revision = streaming.revision;
    this.isIdle = false;
    const regions = terrain.regions.loaded;
    this.mesher.keepOnly(regions);
    for (const [key, tile] of this.tiles) {
      tile.isWanted = streaming.chunks.has(key);
      if (!regions.includes(tile.region) || !(tile.isWanted || tile.isShown)) this.removeTile(tile);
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
  private remeshEdited(): void {
    for (const tile of this.tiles.values()) {
      if (!isOutdated(tile)) continue;
      meshNow(tile);
      const old = tile.chunk;
      if (!old) continue;
      this.meshPool.release(old);
      this.build(tile);
      if (tile.isShown) showTile(tile);
    }
  }

  /** Nearest first. */
  private unbuiltTiles(): Tile[] {
    const { x, z } = this.context.eye;
    return [...this.tiles.values()]
      .filter((tile) => !tile.chunk)
      .sort((a, b) => distanceToTile(a, x, z) - distanceToTile(b, x, z));
  }

  /** Returns false if its geometry or its region's material is not ready. */
  private build(tile: Tile): boolean {
    const material = this.shading.of(tile.region)?.material;
    if (!material || !tile.geometry) return false;
    const { region, order } = tile;
    const x = region.bounds.minX + order.window.firstColumn * order.spacing;
    tile.chunk = this.meshPool.acquire(
      tile.geometry,
      material,
      x,
      region.bounds.minZ + order.window.firstRow * order.spacing,
    );
    return true;
  }

  /** Advances each change of detail by a share of its morph. What does not fit before the deadline waits a frame. */
  private advanceMorphs(share: number, deadline = Infinity): void {
    const merging = new Set<Tile>();
    let hasTime = true;
    const morph = (tile: Tile, target?: ChunkMesh): void => {
      if (!hasTime || !tile.chunk || (tile.chunk.morphTarget === target && tile.chunk.remaining === 0)) return;
      tile.chunk.morphToward(target);
      tile.chunk.morph(this.isInView(tile) ? share : 1);
      hasTime = performance.now() < deadline;
    };
    for (const [coarse, finer] of this.lodTransitions()) {
      if (coarse.isWanted && coarse.chunk) {
        for (const tile of finer) morph(tile, coarse.chunk);
        for (const tile of finer) merging.add(tile);
        if (finer.some(({ chunk }) => chunk?.morphTarget !== coarse.chunk || chunk?.remaining !== 0)) continue;
        for (const tile of finer) this.removeTile(tile);
        showTile(coarse);
      } else if (!coarse.isWanted && hasTime && finer.every((tile) => tile.chunk)) {
        for (const tile of finer) {
          if (coarse.chunk && this.isInView(tile)) tile.chunk?.morphFrom(coarse.chunk);
          showTile(tile);
        }
        this.removeTile(coarse);
        hasTime = performance.now() < deadline;
      }
    }
    this.isIdle = true;
    for (const tile of this.tiles.values()) {
      if (tile.isShown && !merging.has(tile)) morph(tile);
      this.isIdle &&= tile.isWanted && tile.isShown && !tile.chunk?.morphTarget && tile.chunk?.remaining === 0;
    }
  }

  private isInView({ chunk }: Tile): boolean {
    if (!chunk) return false;
    const { center, radius } = chunk.mesh.getBoundingInfo().boundingSphere;
    const { x, z } = chunk.mesh.position;
    return this.context.shared.contexts.some((each) =>
      each.isSphereVisible(x + center.x, center.y, z + center.z, radius),
    );
  }

  /** Maps each coarse tile in transition to the finer tiles that it covers. One side is shown, and the other wanted. */
  private lodTransitions(): Map<Tile, Tile[]> {
    const lodTransitions = new Map<Tile, Tile[]>();
    for (const tile of this.tiles.values()) {
      if (tile.isWanted && tile.isShown) continue;
      const coarse = this.tiles.get(tile.ancestors.find((key) => this.tiles.has(key)) ?? -1);
      const finer = lodTransitions.get(coarse ?? tile) ?? [];
      lodTransitions.set(coarse ?? tile, finer);
      if (coarse) finer.push(tile);
    }
    return lodTransitions;
  }

  private removeTile(tile: Tile): void {
    if (tile.chunk) this.meshPool.release(tile.chunk);
    this.tiles.delete(chunkKeyOf(tile.address));
  }
}
