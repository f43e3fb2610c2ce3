import { requireInRange, requireWhole } from "../core/arguments.js";
import { parseColour, type Rgb } from "../core/colour.js";
import type { Bounds } from "../core/geometry.js";
import { length2, length3, lerp, smoothstep } from "../core/maths.js";
import { isSnag } from "../forest/trees.js";
import type { IslandWorld } from "./world.js";

export interface MapOptions {
  /** Pixels along the longer side. */
  readonly size?: number;
  /** The part of the world to show. Left out, it is the island's bounds. */
  readonly bounds?: Bounds;
}

export interface MapImage {
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and alpha, row by row from the north-west corner. */
  readonly pixels: Uint8Array;
}

/** In an endless world, this many regions across can be kept in memory while the rows are drawn. */
const MOST_REGIONS = 3;

const SHALLOWS: Rgb = [84, 160, 164];
const DEPTHS: Rgb = [20, 56, 92];
const CROWNS: Rgb = [38, 72, 40];
/** Crowns are drawn this much of their size, or a closed wood would be one flat colour. */
const CROWN_SHARE = 0.7;

/** Biome colours lit from the north-west, with water by depth and a dot for each crown. */
export function drawMap(
  world: IslandWorld,
  { size = 1024, bounds = world.terrain.bounds }: MapOptions = {},
  crownShare = CROWN_SHARE,
): MapImage {
  requireWhole("map", "size", size, 16, 8192);
  const { minX, maxX, minZ, maxZ } = bounds;
  const home = world.terrain.bounds;
  const widest = world.terrain.plan.settings.endless ? MOST_REGIONS * (home.maxX - home.minX) : 1e7;
  requireInRange("map", "the width of bounds", maxX - minX, 0.1, widest);
  requireInRange("map", "the depth of bounds", maxZ - minZ, 0.1, widest);
  const scale = Math.max(maxX - minX, maxZ - minZ) / size;
  const width = Math.max(1, Math.round((maxX - minX) / scale));
  const height = Math.max(1, Math.round((maxZ - minZ) / scale));
  const { north } = world.terrain.plan;
  const frame: Frame = { west: minX, top: north > 0 ? maxZ : minZ, across: scale, down: -north * scale };
  const image = { width, height, pixels: new Uint8Array(4 * width * height).fill(255) };
  const light = paintGround(world, frame, image);
  paintCrowns(world, frame, image, light, crownShare);
  return image;
}

/** The image's corner on the map, and the metres that one pixel moves along x and z. */
interface Frame {
  readonly west: number;
  readonly top: number;
  readonly across: number;
  readonly down: number;
}

function paintGround({ terrain }: IslandWorld, frame: Frame, { width, height, pixels }: MapImage): Float32Array {
  const colours = new Map(terrain.biomes.map(({ name, colour }) => [name, parseColour(colour)]));
  const light = new Float32Array(width * height);
  const reach = 0.49;
  for (let row = 0, at = 0; row < height; row++) {
    for (let column = 0; column < width; column++, at++) {
      const x = frame.west + (column + 0.5) * frame.across;
      const z = frame.top + (row + 0.5) * frame.down;
      const eastward = terrain.heightAt(x + reach * frame.across, z) - terrain.heightAt(x - reach * frame.across, z);
      const southward = terrain.heightAt(x, z + reach * frame.down) - terrain.heightAt(x, z - reach * frame.down);
      const facing = (0.55 * (eastward + southward) + 0.63 * frame.across) / length3(eastward, frame.across, southward);
      light[at] = 0.45 + 0.85 * Math.max(0, facing);
      const ground = colours.get(terrain.biomeAt(x, z)) ?? DEPTHS;
      const depth = terrain.waterAt(x, z);
      const murk = depth > 0 ? 0.5 + 0.5 * smoothstep(0, 4, depth) : 0;
      for (let channel = 0; channel < 3; channel++) {
        const water = lerp(SHALLOWS[channel], DEPTHS[channel], Math.min(1, (1.25 * depth) / (depth + 4)));
        pixels[4 * at + channel] = Math.min(255, lerp(ground[channel] * light[at], water, murk));
      }
    }
  }
  return light;
}

function paintCrowns(
  world: IslandWorld,
  frame: Frame,
  { width, height, pixels }: MapImage,
  light: Float32Array,
  crownShare: number,
): void {
  const { Position, Tree } = world.components;
  for (const tree of world.forest.trees) {
    if (isSnag(world, tree)) continue;
    const radius = (crownShare * Tree.crownRadius[tree]) / frame.across;
    const u = (Position.x[tree] - frame.west) / frame.across - 0.5;
    const v = (Position.z[tree] - frame.top) / frame.down - 0.5;
    for (let row = Math.max(0, Math.round(v - radius)); row <= Math.min(height - 1, Math.round(v + radius)); row++) {
      for (
        let column = Math.max(0, Math.round(u - radius));
        column <= Math.min(width - 1, Math.round(u + radius));
        column++
      ) {
        const cover = Math.min(0.85, radius) * smoothstep(radius + 0.7, radius - 0.5, length2(column - u, row - v));
        const at = row * width + column;
        const shade = light[at] * (1 - (0.25 * (column - u + row - v)) / Math.max(1, radius));
        for (let channel = 0; channel < 3; channel++) {
          pixels[4 * at + channel] = lerp(pixels[4 * at + channel], CROWNS[channel] * shade, cover);
        }
      }
    }
  }
}
