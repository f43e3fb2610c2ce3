import { approach } from "../../core/maths.js";
import {
  type ChunkAddress,
  keyOf,
  parentOf,
  regionOfChunk,
  rootOf,
  withinRegion,
} from "../../terrain/chunks/address.js";
import { chunkWindow } from "../../terrain/chunks/measure.js";
import { type ChunkGeometry, type ChunkOrder, meshChunk } from "../../terrain/chunks/mesh.js";
import type { Region } from "../../terrain/region.js";
import type { Layer, Stage } from "../stage.js";
import { ChunkMesh } from "./chunk-mesh.js";
import type { RegionLooks } from "./region-looks.js";

const MORPH_SECONDS = 0.35;

interface Tile {
  readonly address: ChunkAddress;
  readonly region: Region;
  /** The keys of the chunks that contain it, from its parent up. */
  readonly ancestors: readonly number[];
  isWanted: boolean;
  isShown: boolean;
  chunk?: ChunkMesh;
}

/**
 * Draws the world's chunk entities. An old mesh stays until all that replaces it is built, and the
 * finer of the two morphs across the change, so the ground never has a hole or a jump.
 */
export class GroundLayer implements Layer {
  private readonly stage: Stage;
  private readonly looks: RegionLooks;
  private readonly tiles = new Map<number, Tile>();
  private revision = -1;
  private isSettled = false;

  constructor(stage: Stage, looks: RegionLooks) {
    this.stage = stage;
    this.looks = looks;
  }

  update(): void {
    this.followEntities();
    if (this.isSettled) return;
    for (const tile of this.unbuilt()) {
      if (!this.stage.hasTime()) break;
      this.build(tile, meshChunk(tile.region.heights, this.orderFor(tile)));
    }
    this.advance(this.stage.frameSeconds / MORPH_SECONDS);
  }

  settle(): void {
    this.followEntities();
    for (const tile of this.unbuilt()) this.build(tile, meshChunk(tile.region.heights, this.orderFor(tile)));
    this.advance(1);
  }

  private followEntities(): void {
    const { streaming, terrain, components } = this.stage.world;
    if (this.revision === streaming.revision) return;
    this.revision = streaming.revision;
    this.isSettled = false;
    for (const [key, tile] of this.tiles) {
      tile.isWanted = streaming.chunks.has(key);
      if (!terrain.regions.includes(tile.region) || !(tile.isWanted || tile.isShown)) this.drop(tile);
    }
    const { Chunk } = components;
    for (const [key, entity] of streaming.chunks) {
      if (this.tiles.has(key)) continue;
      const address = { level: Chunk.level[entity], column: Chunk.column[entity], row: Chunk.row[entity] };
      const region = regionOfChunk(terrain.regions, address);
      if (region)
        this.tiles.set(key, {
          address,
          region,
          ancestors: ancestorsOf(address, region),
          isWanted: true,
          isShown: false,
        });
    }
  }

  /** Nearest first. */
  private unbuilt(): Tile[] {
    const { eye, world } = this.stage;
    const { bounds, spacing, settings } = world.terrain.plan;
    const distance = ({ address: { level, column, row } }: Tile): number => {
      const side = (settings.chunkSize << level) * spacing;
      return Math.hypot(bounds.minX + (column + 0.5) * side - eye.x, bounds.minZ + (row + 0.5) * side - eye.z);
    };
    const tiles = [...this.tiles.values()].filter((tile) => !tile.chunk && this.looks.of(tile.region)?.material);
    return tiles.sort((a, b) => distance(a) - distance(b));
  }

  private orderFor({ region, address }: Tile): ChunkOrder {
    const { spacing, settings } = this.stage.world.terrain.plan;
    const { level, column, row } = withinRegion(region, address);
    const window = chunkWindow(region.heights, settings.chunkSize << level, column, row);
    return { window, stride: 1 << level, spacing, floor: -settings.seaDepth - 1 };
  }

  private build(tile: Tile, geometry: ChunkGeometry): void {
    const material = this.looks.of(tile.region)?.material;
    if (!material) return;
    tile.chunk = new ChunkMesh(this.stage, material, tile.region, this.orderFor(tile), geometry);
    tile.chunk.mesh.setEnabled(false);
  }

  /** Moves each change of level on by a share of its morph. */
  private advance(share: number): void {
    const merging = new Set<Tile>();
    for (const [coarse, finer] of this.changes()) {
      if (!coarse.isWanted) {
        if (!finer.every((tile) => tile.chunk)) continue;
        this.drop(coarse);
        for (const tile of finer) show(tile, 0);
      } else if (coarse.chunk) {
        for (const tile of finer) {
          merging.add(tile);
          tile.chunk?.morphTo(approach(tile.chunk.morph, 0, share));
        }
        if (finer.some((tile) => tile.chunk?.morph !== 0)) continue;
        for (const tile of finer) this.drop(tile);
        show(coarse, 1);
      }
    }
    this.isSettled = true;
    for (const tile of this.tiles.values()) {
      if (tile.isShown && !merging.has(tile)) tile.chunk?.morphTo(approach(tile.chunk.morph, 1, share));
      this.isSettled &&= tile.isWanted && tile.isShown && tile.chunk?.morph === 1;
    }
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
    tile.chunk?.mesh.dispose();
    this.tiles.delete(keyOf(tile.address));
  }
}

function show(tile: Tile, morph: number): void {
  tile.isShown = true;
  tile.chunk?.morphTo(morph);
  tile.chunk?.mesh.setEnabled(true);
}

function ancestorsOf(address: ChunkAddress, region: Region): number[] {
  if (address.level === rootOf(region).level) return [];
  const parent = parentOf(address);
  return [keyOf(parent), ...ancestorsOf(parent, region)];
}
