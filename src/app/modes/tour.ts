import type { Island, Level, Vector } from "skerry";
import { element } from "../page.js";
import { lookingAt, type Mode, type Pose, type Surroundings, surfaceAt } from "./mode.js";

type Stop = Level["tour"][number];

/** Skipping more of the island's time than this at once would freeze the page. */
const LONGEST_SKIP = 120;
const CLEARANCE = 0.25;

/** Plays the level's tour by the island's clock, so that what it shows keeps time with what grows. */
export function tour({ island, view }: Surroundings, pose: Pose): Mode {
  const stops = island.level.tour;
  const starts = stops.map((_, index) => stops.slice(0, index).reduce((sum, { seconds }) => sum + seconds, 0));
  const end = starts[stops.length - 1] + stops[stops.length - 1].seconds;

  function show(now: number): void {
    const index = Math.max(
      0,
      starts.findLastIndex((start) => start <= now),
    );
    const share = Math.min(1, (now - starts[index]) / stops[index].seconds);
    const around = [-1, 0, 1, 2].map((offset) => stops[Math.min(stops.length - 1, Math.max(0, index + offset))]);
    Object.assign(pose, lookingAt(along(island, around, "camera", share), along(island, around, "lookAt", share)));
    const [from, to = from] = [around[1].timeOfDay, around[2].timeOfDay];
    // An earlier hour means the next day.
    if (from !== undefined && to !== undefined) view.timeOfDay = (from + share * ((to - from + 24) % 24)) % 24;
    if (element("caption").textContent !== stops[index].caption) element("caption").textContent = stops[index].caption;
  }

  document.body.classList.add("touring");
  return {
    name: "Skip the tour",
    hint: "",
    get isOver(): boolean {
      return island.time >= end;
    },
    update: () => show(island.time + island.interpolation / 60),
    /** Skipping leaves the island and the camera as the end of the tour would have. */
    leave(): void {
      island.advance(Math.min(LONGEST_SKIP, Math.max(0, end - island.time)));
      show(end);
      clearTour();
    },
  };
}

export function clearTour(): void {
  document.body.classList.remove("touring");
  element("caption").replaceChildren();
}

/** A point between the middle two of four stops, on a curve that passes through each without a jerk or an overshoot. */
function along(island: Island, stops: readonly Stop[], part: "camera" | "lookAt", t: number): Vector {
  const [x, height, z] = [0, 1, 2].map((axis) => {
    const [a, b, c, d] = stops.map((stop) => stop[part][axis]);
    const [before, across, after] = [
      (b - a) / stops[0].seconds,
      (c - b) / stops[1].seconds,
      (d - c) / stops[2].seconds,
    ];
    const [leaving, arriving] = [gentlerOf(before, across), gentlerOf(across, after)].map(
      (pace) => pace * stops[1].seconds,
    );
    return b + (c - b) * t * t * (3 - 2 * t) + t * (1 - t) * ((1 - t) * leaving - t * arriving);
  });
  return { x, y: surfaceAt(island, x, z) + (part === "camera" ? Math.max(CLEARANCE, height) : height), z };
}

/** The harmonic mean, or a halt where the way turns back. */
function gentlerOf(a: number, b: number): number {
  return a * b > 0 ? (2 * a * b) / (a + b) : 0;
}
