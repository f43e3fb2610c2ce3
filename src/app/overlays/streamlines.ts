import type { Island, Point, Vector } from "skerry";
import { type Pose, surfaceAt } from "../modes/mode.js";
import type { Colour, Ribbons } from "./ribbons.js";

export const STREAMLINES = 500;
export const STREAMLINE_POINTS = 9;
const LIFE_SECONDS = 4;
/** A line is about this share of the width of the ground that they all cover. */
const LENGTH = 0.045;
/** From still air, through the level's usual wind, to twice that. */
const COLOURS: readonly Colour[] = [
  [0.3, 0.55, 1],
  [0.9, 0.98, 1],
  [1, 0.35, 0.45],
];

interface Tracer extends Point {
  readonly height: number;
  readonly bornAt: number;
  /** That of the ground in view, when it was released. */
  readonly reach: number;
}

/** Short lines along the wind, carried by it. They cover as much ground as the camera is high enough to see. */
export class Streamlines {
  private readonly island: Island;
  private readonly tracers: Tracer[] = [];
  private readonly usualSpeed: number;
  private movedAt = 0;

  constructor(island: Island) {
    const { speed, zones } = island.level.wind;
    this.island = island;
    this.usualSpeed = Math.max(1, Math.hypot(speed, (zones.minSpeed + zones.maxSpeed) / 2));
  }

  draw(ribbons: Ribbons, pose: Pose): void {
    const { island, tracers } = this;
    const now = island.time + island.interpolation / 60;
    const seconds = Math.min(0.25, now - this.movedAt);
    const { reach, ...centre } = groundInView(island, pose);
    this.movedAt = now;
    for (let index = 0; index < STREAMLINES; index++) {
      const old = tracers[index];
      const isSpent = old && now - old.bornAt > LIFE_SECONDS;
      const isLeftBehind =
        !old || old.reach < reach / 2 || Math.hypot(old.x - centre.x, old.z - centre.z) > 1.3 * reach;
      if (isSpent || isLeftBehind)
        tracers[index] = release(centre, reach, isSpent && seconds < 0.25 ? now : now - LIFE_SECONDS * Math.random());
      const tracer = tracers[index];
      const wind = island.windAt(tracer.x, tracer.z, tracer.height);
      tracer.x += wind.x * seconds;
      tracer.z += wind.z * seconds;
      const opacity = Math.sqrt(Math.max(0, Math.sin((Math.PI * (now - tracer.bornAt)) / LIFE_SECONDS)));
      const colour = colourOf(Math.hypot(wind.x, wind.z) / this.usualSpeed);
      ribbons.add(this.trace(tracer, (2 * reach * LENGTH) / this.usualSpeed), {
        colour,
        pixels: 2.5,
        opacity,
        tailOpacity: 0,
      });
    }
  }

  /** Where the air at a tracer came from in so many seconds, if the wind held still. */
  private trace({ x, z, height }: Tracer, seconds: number): Vector[] {
    const points: Vector[] = [];
    for (let step = 0; step < STREAMLINE_POINTS; step++) {
      points.push({ x, y: surfaceAt(this.island, x, z) + height, z });
      const wind = this.island.windAt(x, z, height);
      x -= (wind.x * seconds) / STREAMLINE_POINTS;
      z -= (wind.z * seconds) / STREAMLINE_POINTS;
    }
    return points.reverse();
  }
}

function groundInView(island: Island, { x, y, z, heading, pitch }: Pose): Point & { reach: number } {
  const altitude = Math.max(0, y - surfaceAt(island, x, z));
  const toGround = altitude / Math.max(0.35, Math.sin(-pitch));
  const reach = Math.min(1500, 45 + 0.65 * toGround);
  const ahead = 35 + toGround * Math.cos(pitch);
  return { x: x + ahead * Math.sin(heading), z: z + ahead * Math.cos(heading), reach };
}

function release({ x, z }: Point, reach: number, bornAt: number): Tracer {
  const [bearing, distance] = [2 * Math.PI * Math.random(), reach * Math.sqrt(Math.random())];
  // From high up, only what is above the trees can be seen.
  const height = Math.min(22, 1 + reach / 25 + 12 * Math.random());
  return { x: x + distance * Math.sin(bearing), z: z + distance * Math.cos(bearing), height, bornAt, reach };
}

function colourOf(share: number): Colour {
  const [from, to] = share < 1 ? COLOURS : COLOURS.slice(1);
  const blend = share < 1 ? share * share : Math.min(1, 1.3 * (share - 1));
  const mix = (channel: number): number => from[channel] + blend * (to[channel] - from[channel]);
  return [mix(0), mix(1), mix(2)];
}
