import type { IslandView } from "skerry/babylon";
import { OVERLAYS } from "./overlays/overlays.js";
import { recall } from "./preferences.js";

type Quality = IslandView["quality"];

/** From the lowest up. */
export const QUALITIES: readonly Quality[] = ["low", "medium", "high"];

export function isQuality(name?: string): name is Quality {
  return QUALITIES.includes(name as Quality);
}

/** What the page's URL asks for. */
export interface Address {
  readonly level: string;
  readonly seed?: string;
  readonly view?: string;
  readonly overlays?: readonly string[];
  readonly time?: number;
  readonly quality?: Quality;
  readonly engine?: "webgl2" | "webgpu";
  readonly isEditing: boolean;
  /** Parameters that made no sense and were left out. */
  readonly complaints: string[];
}

export function readAddress(search: string): Address {
  const parameters = new URLSearchParams(search);
  const read = (name: string): string | undefined => parameters.get(name) || undefined;
  const [time, quality, engine] = [read("time"), read("quality"), read("engine")];
  const hour = Number(time);
  const isHour = hour >= 0 && hour <= 24;
  const isEngine = engine === "webgl2" || engine === "webgpu";
  const complaints: string[] = [];
  if (time && !isHour) complaints.push(`time must be an hour from 0 to 24, such as 17.5, but it is "${time}".`);
  if (quality && !isQuality(quality)) complaints.push(`quality must be low, medium or high, but it is "${quality}".`);
  if (engine && !isEngine) complaints.push(`engine must be webgl2 or webgpu, but it is "${engine}".`);
  const overlays = read("overlay")?.split(",");
  for (const name of overlays?.filter((each) => !OVERLAYS.has(each)) ?? [])
    complaints.push(`There is no overlay called "${name}". Try ${[...OVERLAYS.keys()].join(" or ")}.`);
  return {
    // The default island has no field.
    level: read("level") ?? (read("view") === "wheat" ? "wheat" : "island"),
    seed: read("seed"),
    view: read("view"),
    overlays,
    time: isHour ? hour : undefined,
    quality: isQuality(quality) ? quality : undefined,
    engine: isEngine ? engine : undefined,
    isEditing: parameters.has("edit"),
    complaints,
  };
}

/** The link's, or else the one that the player last chose. */
export function chosenQuality({ quality }: Address): Quality | undefined {
  return [quality, recall("quality")].find(isQuality);
}

/** This page's URL with some parameters changed, or taken out where they are undefined. */
export function addressWith(changes: Record<string, string | undefined>): string {
  const url = new URL(location.href);
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined) url.searchParams.delete(name);
    else url.searchParams.set(name, value);
  }
  return url.href;
}
