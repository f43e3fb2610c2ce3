import type { Heightmap, HeightmapOptions } from "./heightmap.js";

export type { Heightmap, HeightmapOptions };

/**
 * Reads a PNG, JPEG, GeoTIFF, ESRI ASCII grid, HGT or RAW heightmap, which may be in a gzip or a zip.
 * It leaves the bytes as they are, and rejects only with a `SkerryError`.
 */
export async function readHeightmap(bytes: Uint8Array | ArrayBuffer, options: HeightmapOptions): Promise<Heightmap> {
  return (await import("./decode.js")).decodeHeightmap(bytes, options);
}
