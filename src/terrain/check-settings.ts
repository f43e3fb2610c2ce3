import { SkerryError } from "../core/errors.js";
import type { TerrainSettings } from "./settings.js";

/** Names that a level's height bands (its own biomes) may not take. A "pad" is a flattened building plot. */
const RESERVED_BIOMES = ["sea", "lake", "stream", "pad", "field"];

/** Throws for settings that are each valid, but contradict each other. */
export function checkSettings(settings: TerrainSettings): void {
  const {
    source,
    heightmap,
    diamondSquare,
    endless,
    coast,
    height,
    minHeight = -Infinity,
    maxHeight = Infinity,
  } = settings;
  const isImported = heightmap.file !== undefined;
  const reservedBand = settings.biomes.bands?.findIndex(({ name }) => RESERVED_BIOMES.includes(name)) ?? -1;
  if (reservedBand >= 0)
    throwInvalid(
      `biomes.bands[${reservedBand}].name`,
      `${RESERVED_BIOMES.join(", ")} are not decided by height. Choose another name`,
    );
  if (minHeight > maxHeight) throwInvalid("minHeight", `it is above terrain.maxHeight, which is ${maxHeight}`);
  if (source === "heightmap" && !isImported)
    throwInvalid("heightmap.file", "the source is a heightmap, so name its file here");
  if (isImported && source !== undefined && source !== "heightmap")
    throwInvalid("source", `it is "${source}", but a heightmap is named. Take out one of the two`);
  if (diamondSquare.lattice && (isImported || source === "perlin" || source === "swarm"))
    throwInvalid("diamondSquare.lattice", "it is for the diamond-square source, and this level has another");
  if (endless && (isImported || diamondSquare.lattice))
    throwInvalid("endless", "a heightmap or a given lattice has an edge. Use pins to shape an endless world");
  if (endless && coast.shape === "natural")
    throwInvalid("coast.shape", 'an endless world has no edge to sink. Use "island" or "none"');
  if (heightmap.range && heightmap.range[0] > heightmap.range[1])
    throwInvalid("heightmap.range", "give the lower height first");
  if (heightmap.range && heightmap.seaLevel !== undefined)
    throwInvalid("heightmap.seaLevel", "terrain.heightmap.range sets the sea level already. Keep one");
  if (
    isImported &&
    [height, heightmap.range, heightmap.exaggeration].filter((setting) => setting !== undefined).length > 1
  ) {
    throwInvalid("heightmap", "terrain.height, range and exaggeration each set the vertical scale. Keep one");
  }
}

/** `path` is within the level's `terrain`. */
export function throwInvalid(path: string, problem: string): never {
  throw new SkerryError("invalid-level", `terrain.${path}: ${problem}.`);
}
