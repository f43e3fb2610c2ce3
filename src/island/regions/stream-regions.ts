import type { Level } from "../level.js";
import type { IslandWorld, RegionStreamer } from "../world.js";

/** The streamer is a separate download, since a finite island never runs it. */
export async function loadStreamer({ terrain }: Level): Promise<RegionStreamer | undefined> {
  return terrain.endless ? (await import("./streamer.js")).STREAMER : undefined;
}

/** In an endless world, loads the regions (squares of its grid) near each camera or player, and frees the rest. */
export function streamRegions(world: IslandWorld): void {
  world.regionStreamer?.streamRegions(world);
}

/** Streams regions in a world that is paused, where the camera may still move. */
export function keepStreaming(world: IslandWorld): void {
  world.regionStreamer?.keepStreaming(world);
}

/**
 * Does at once all that `streamRegions` would do over the coming steps, waiting for the workers where it can. It gives
 * up when `isWanted` returns false.
 */
export async function settleRegions(world: IslandWorld, isWanted: () => boolean): Promise<void> {
  await world.regionStreamer?.settleRegions(world, isWanted);
}

/** Whether stepping now could mean generating a region on this thread while the worker is still at it. */
export function isWaitingForRegions(world: IslandWorld): boolean {
  return world.regionStreamer?.isWaitingForRegions(world) ?? false;
}
