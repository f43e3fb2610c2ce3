import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { distanceToBounds } from "../core/geometry.js";
import type { FrameTask } from "./frame-tasks.js";
import type { RegionShadingLayer } from "./ground/region-shading-layer.js";
import type { InstanceBatch } from "./instance-batch.js";
import type { RenderContext, RenderLayer } from "./render-context.js";

type ItemVisitor = (x: number, y: number, z: number, size: number) => void;

/** Static objects on the ground, such as stones, which can be generated again from their position alone. */
export interface ScatterSource {
  readonly batches: readonly Pick<InstanceBatch, "begin" | "end">[];
  /** The draw distance, and the side of the square tiles in which objects are generated and cached. In metres. */
  readonly range: number;
  readonly tileSize: number;
  /** Calls `visit` for each object in the tile with this corner. */
  find(minX: number, minZ: number, tileSize: number, visit: ItemVisitor): void;
  /** Adds one object to the right batch. */
  readonly addInstance: ItemVisitor;
}

/** Draws scattered objects round the camera. It caches the tiles in range until the ground changes. */
export class ScatterLayer implements RenderLayer {
  /** The batches are rebuilt when the camera has moved this many metres, so they cover that much more range. */
  static readonly REBUILD_DISTANCE = 12;
  private readonly context: RenderContext;
  private readonly shading: RegionShadingLayer;
  private readonly source: ScatterSource;
  private tiles = new Map<string, number[]>();
  /** The camera position, and the revisions of the ground and the lightmap, at the last rebuild. */
  private readonly lastBuild = { eye: new Vector3(), ground: -1, lightmap: -1 };

  constructor(context: RenderContext, shading: RegionShadingLayer, source: ScatterSource) {
    this.context = context;
    this.shading = shading;
    this.source = source;
  }

  update(): void {
    const { context, lastBuild } = this;
    const { eye, world } = context;
    if (context.tasks.has(this)) return;
    const ground = world.terrain.regions.changes + world.forest.exclusions.changes;
    const lightmap = this.shading.at(eye.x, eye.z)?.lightmapRevision ?? 0;
    if (
      ground === lastBuild.ground &&
      lightmap === lastBuild.lightmap &&
      Vector3.Distance(eye, lastBuild.eye) < ScatterLayer.REBUILD_DISTANCE
    )
      return;
    if (ground !== lastBuild.ground) this.tiles.clear();
    Object.assign(lastBuild, { ground, lightmap }).eye.copyFrom(eye);
    context.tasks.set(this, this.rebuild());
  }

  flush(): Promise<void> {
    return this.context.flushTasks(() => this.update());
  }

  private *rebuild(): FrameTask {
    const { batches, tileSize, addInstance } = this.source;
    const { x, y, z } = this.lastBuild.eye;
    const height = Math.max(0, y - Math.max(0, this.context.world.ground.heightAt(x, z)) - this.source.range / 2);
    const range = Math.sqrt(Math.max(0, (this.source.range + ScatterLayer.REBUILD_DISTANCE) ** 2 - height ** 2));
    const cached = this.tiles;
    this.tiles = new Map();
    for (const batch of batches) batch.begin(this.context.renderOrigin);
    for (let minZ = tileSize * Math.floor((z - range) / tileSize); minZ < z + range; minZ += tileSize) {
      for (let minX = tileSize * Math.floor((x - range) / tileSize); minX < x + range; minX += tileSize) {
        if (distanceToBounds({ minX, minZ, maxX: minX + tileSize, maxZ: minZ + tileSize }, x, z) >= range) continue;
        const items = cached.get(`${minX} ${minZ}`) ?? this.find(minX, minZ);
        this.tiles.set(`${minX} ${minZ}`, items);
        for (let offset = 0; offset < items.length; offset += 4)
          addInstance(items[offset], items[offset + 1], items[offset + 2], items[offset + 3]);
        yield;
      }
    }
    for (const batch of batches) batch.end();
  }

  private find(minX: number, minZ: number): number[] {
    const items: number[] = [];
    this.source.find(minX, minZ, this.source.tileSize, (...item) => items.push(...item));
    return items;
  }
}
