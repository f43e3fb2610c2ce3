import type { Island, Level, Vector } from "skerry";
import { element } from "../page.js";
import {
  type CameraMode,
  type GameContext,
  interpolatedTime,
  type Pose,
  poseLookingAt,
  surfaceHeightAt,
} from "./mode.js";

/** A keyframe: a camera position, a point to look at, a caption, and the seconds until the next keyframe. */
type TourStop = Level["tour"][number];

/** Simulating more time than this at once would freeze the page. */
const MAX_SKIP_SECONDS = 120;
const CLEARANCE = 0.25; // metres above the surface

/** Plays the level's scripted camera tour. It runs on simulation time, to stay in step with growing plants. */
export function createTourMode({ island, view }: GameContext, pose: Pose): CameraMode {
  const stops = island.level.tour;
  const startTimes = stops.map((_, index) => stops.slice(0, index).reduce((sum, { seconds }) => sum + seconds, 0));
  const endTime = startTimes[stops.length - 1] + stops[stops.length - 1].seconds;

  function showAt(now: number): void {
    const index = Math.max(
      0,
      startTimes.findLastIndex((start) => start <= now),
    );
    const t = Math.min(1, (now - startTimes[index]) / stops[index].seconds);
    const around = [-1, 0, 1, 2].map((offset) => stops[Math.min(stops.length - 1, Math.max(0, index + offset))]);
    Object.assign(
      pose,
      poseLookingAt(interpolateStops(island, around, "camera", t), interpolateStops(island, around, "lookAt", t)),
    );
    const [from, to = from] = [around[1].timeOfDay, around[2].timeOfDay];
    // A stop with an earlier hour than the one before it is on the next day.
    if (from !== undefined && to !== undefined) view.timeOfDay = (from + t * ((to - from + 24) % 24)) % 24;
    if (element("caption").textContent !== stops[index].caption) element("caption").textContent = stops[index].caption;
  }

  document.body.classList.add("touring");
  return {
    name: "Skip the tour",
    hint: "",
    get isOver(): boolean {
      return island.time >= endTime;
    },
    update: () => showAt(interpolatedTime(island)),
    /** Skipping the tour leaves the island and the camera as its end would have. */
    leave(): void {
      island.advance(Math.min(MAX_SKIP_SECONDS, Math.max(0, endTime - island.time)));
      showAt(endTime);
      hideTourCaption();
    },
  };
}

/** Clears the caption, and brings back the parts of the HUD that a tour hides. */
export function hideTourCaption(): void {
  document.body.classList.remove("touring");
  element("caption").replaceChildren();
}

/**
 * A point between the middle two of four stops, on a monotone cubic Hermite spline, which is smooth and never
 * overshoots. A stop's height is measured from the surface below it.
 */
function interpolateStops(island: Island, stops: readonly TourStop[], part: "camera" | "lookAt", t: number): Vector {
  const [x, height, z] = [0, 1, 2].map((axis) => {
    const [a, b, c, d] = stops.map((stop) => stop[part][axis]);
    const [slopeBefore, slopeBetween, slopeAfter] = [
      (b - a) / stops[0].seconds,
      (c - b) / stops[1].seconds,
      (d - c) / stops[2].seconds,
    ];
    const [startTangent, endTangent] = [
      monotoneTangent(slopeBefore, slopeBetween),
      monotoneTangent(slopeBetween, slopeAfter),
    ].map((slope) => slope * stops[1].seconds);
    return b + (c - b) * t * t * (3 - 2 * t) + t * (1 - t) * ((1 - t) * startTangent - t * endTangent);
  });
  return { x, y: surfaceHeightAt(island, x, z) + (part === "camera" ? Math.max(CLEARANCE, height) : height), z };
}

/** The tangent between two slopes: their harmonic mean, or zero where the direction reverses. */
function monotoneTangent(a: number, b: number): number {
  return a * b > 0 ? (2 * a * b) / (a + b) : 0;
}
