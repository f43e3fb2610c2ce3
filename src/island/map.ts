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

/** An endless world is generated in island-sized regions. A row of this many fits in memory while it is drawn. */
const MAX_REGIONS_ACROSS = 3;

const SHALLOW_COLOUR: Rgb = [84, 160, 164];
const DEEP_COLOUR: Rgb = [20, 56, 92];
const CROWN_COLOUR: Rgb = [38, 72, 40];
/** Crowns are drawn this much of their size, or a closed wood would be one flat colour. */
const CROWN_SHARE = 0.7;

/** Biome colours, hillshaded from the north-west, with water by depth and a dot for each crown. */
export function drawMap(
  world: IslandWorld,
  { size = 1024, bounds = world.terrain.bounds }: MapOptions = {},
  crownShare = CROWN_SHARE,
): MapImage {
  requireWhole("map", "size", size, 16, 8192);
  const { minX, maxX, minZ, maxZ } = bounds;
  const regionBounds = world.terrain.bounds;
  const maxSide = world.terrain.plan.settings.endless
    ? MAX_REGIONS_ACROSS * (regionBounds.maxX - regionBounds.minX)
    : 1e7;
  requireInRange("map", "the width of bounds", maxX - minX, 0.1, maxSide);
  requireInRange("map", "the depth of bounds", maxZ - minZ, 0.1, maxSide);
  const scale = Math.max(maxX - minX, maxZ - minZ) / size;
  const width = Math.max(1, Math.round((maxX - minX) / scale));
  const height = Math.max(1, Math.round((maxZ - minZ) / scale));
  // The sign of z to the north.
  const { north } = world.terrain.plan;
  const transform: PixelTransform = { west: minX, top: north > 0 ? maxZ : minZ, across: scale, down: -north * scale };
  const image = { width, height, pixels: new Uint8Array(4 * width * height).fill(255) };
  const light = paintGround(world, transform, image);
  paintCrowns(world, transform, image, light, crownShare);
  return image;
}

/** The image's corner on the map, and the metres that one pixel moves along x and z. */
interface PixelTransform {
  readonly west: number;
  readonly top: number;
  readonly across: number;
  readonly down: number;
}

/** Returns the hillshade of each pixel, so that crowns can be lit by it too. */
function paintGround(
  { terrain }: IslandWorld,
  transform: PixelTransform,
  { width, height, pixels }: MapImage,
): Float32Array {
  const colours = new Map(terrain.biomes.map(({ name, colour }) => [name, parseColour(colour)]));
  const light = new Float32Array(width * height);
  // Slopes are measured between points just inside the pixel.
  const offset = 0.49;
  for (let row = 0, at = 0; row < height; row++) {
    for (let column = 0; column < width; column++, at++) {
      const x = transform.west + (column + 0.5) * transform.across;
      const z = transform.top + (row + 0.5) * transform.down;
      const eastward =
        terrain.heightAt(x + offset * transform.across, z) - terrain.heightAt(x - offset * transform.across, z);
      const southward =
        terrain.heightAt(x, z + offset * transform.down) - terrain.heightAt(x, z - offset * transform.down);
      const facing =
        (0.55 * (eastward + southward) + 0.63 * transform.across) / length3(eastward, transform.across, southward);
      light[at] = 0.45 + 0.85 * Math.max(0, facing);
      const ground = colours.get(terrain.biomeAt(x, z)) ?? DEEP_COLOUR;
      const depth = terrain.waterAt(x, z);
      const waterOpacity = depth > 0 ? 0.5 + 0.5 * smoothstep(0, 4, depth) : 0;
      for (let channel = 0; channel < 3; channel++) {
        const water = lerp(SHALLOW_COLOUR[channel], DEEP_COLOUR[channel], Math.min(1, (1.25 * depth) / (depth + 4)));
        pixels[4 * at + channel] = Math.min(255, lerp(ground[channel] * light[at], water, waterOpacity));
      }
    }
  }
  return light;
}

function paintCrowns(
  world: IslandWorld,
  transform: PixelTransform,
  { width, height, pixels }: MapImage,
  light: Float32Array,
  crownShare: number,
): void {
  const { Position, Tree } = world.components;
  for (const tree of world.forest.trees) {
    if (isSnag(world, tree)) continue;
    const radius = (crownShare * Tree.crownRadius[tree]) / transform.across;
    const u = (Position.x[tree] - transform.west) / transform.across - 0.5;
    const v = (Position.z[tree] - transform.top) / transform.down - 0.5;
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
          pixels[4 * at + channel] = lerp(pixels[4 * at + channel], CROWN_COLOUR[channel] * shade, cover);
        }
      }
    }
  }
}
