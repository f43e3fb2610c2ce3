import type { IslandView } from "skerry/babylon";
import { OVERLAYS } from "./overlays/overlays.js";
import { loadPreference } from "./preferences.js";

type Quality = IslandView["quality"];

/** The graphics quality presets, from the lowest up. */
export const QUALITIES: readonly Quality[] = ["low", "medium", "high"];

export function isQuality(name?: string): name is Quality {
  return QUALITIES.includes(name as Quality);
}

/** The options in the page's query string. */
export interface UrlOptions {
  readonly level: string;
  readonly seed?: string;
  /** The name of a camera viewpoint to start at. */
  readonly view?: string;
  /** The names of the debug overlays to show. */
  readonly overlays?: readonly string[];
  /** The hour of the day, from 0 to 24. */
  readonly time?: number;
  readonly quality?: Quality;
  readonly engine?: "webgl2" | "webgpu";
  readonly isEditing: boolean;
  /** A message for each parameter that was invalid, and was ignored. */
  readonly warnings: string[];
}

/** Parses a query string, such as `location.search`. */
export function parseUrlOptions(search: string): UrlOptions {
  const parameters = new URLSearchParams(search);
  const read = (name: string): string | undefined => parameters.get(name) || undefined;
  const [time, quality, engine] = [read("time"), read("quality"), read("engine")];
  const hour = Number(time);
  const isHour = hour >= 0 && hour <= 24;
  const isEngine = engine === "webgl2" || engine === "webgpu";
  const warnings: string[] = [];
  if (time && !isHour) warnings.push(`time must be an hour from 0 to 24, such as 17.5, but it is "${time}".`);
  if (quality && !isQuality(quality)) warnings.push(`quality must be low, medium or high, but it is "${quality}".`);
  if (engine && !isEngine) warnings.push(`engine must be webgl2 or webgpu, but it is "${engine}".`);
  const overlays = read("overlay")?.split(",");
  for (const name of overlays?.filter((each) => !OVERLAYS.has(each)) ?? [])
    warnings.push(`There is no overlay called "${name}". Try ${[...OVERLAYS.keys()].join(" or ")}.`);
  return {
    // The default level has no wheat field to look at.
    level: read("level") ?? (read("view") === "wheat" ? "wheat" : "island"),
    seed: read("seed"),
    view: read("view"),
    overlays,
    time: isHour ? hour : undefined,
    quality: isQuality(quality) ? quality : undefined,
    engine: isEngine ? engine : undefined,
    isEditing: parameters.has("edit"),
    warnings,
  };
}

/** The quality that the URL names, or else the one that the player last chose in the menu. */
export function chosenQuality({ quality }: UrlOptions): Quality | undefined {
  return [quality, loadPreference("quality")].find(isQuality);
}

/** This page's URL with some parameters changed. An undefined value removes its parameter. */
export function urlWith(changes: Record<string, string | undefined>): string {
  const url = new URL(location.href);
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined) url.searchParams.delete(name);
    else url.searchParams.set(name, value);
  }
  return url.href;
}
