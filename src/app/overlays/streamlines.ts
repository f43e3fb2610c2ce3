import type { Island, Point, Vector } from "skerry";
import { interpolatedTime, type Pose, surfaceHeightAt } from "../modes/mode.js";
import type { Colour, Ribbons } from "./ribbons.js";

export const STREAMLINE_COUNT = 500;
export const STREAMLINE_POINTS = 9;
const LIFE_SECONDS = 4;
/** A line's length in a typical wind, as a fraction of the width of the area that the lines cover. */
const LENGTH_FRACTION = 0.045;
/** The colours for still air, for the level's typical wind speed, and for twice that speed. */
const COLOURS: readonly Colour[] = [
  [0.3, 0.55, 1],
  [0.9, 0.98, 1],
  [1, 0.35, 0.45],
];

/** A particle that drifts with the wind, at the head of one streamline. */
interface Tracer extends Point {
  /** Metres above the surface. */
  readonly height: number;
  readonly bornAt: number;
  /** The radius of the ground in view when the tracer was spawned. */
  readonly areaRadius: number;
}

/** Shows the wind as short streamlines that drift with it. The higher the camera is, the more ground they cover. */
export class Streamlines {
  private readonly island: Island;
  private readonly tracers: Tracer[] = [];
  private readonly typicalSpeed: number;
  private lastUpdateTime = 0;

  constructor(island: Island) {
    const { speed, zones } = island.level.wind;
    this.island = island;
    // The prevailing wind, combined with the mean of the local winds (zones) that blow on top of it.
    this.typicalSpeed = Math.max(1, Math.hypot(speed, (zones.minSpeed + zones.maxSpeed) / 2));
  }

  draw(ribbons: Ribbons, pose: Pose): void {
    const { island, tracers } = this;
    const now = interpolatedTime(island);
    const seconds = Math.min(0.25, now - this.lastUpdateTime);
    const { areaRadius, ...centre } = groundInView(island, pose);
    this.lastUpdateTime = now;
    for (let index = 0; index < STREAMLINE_COUNT; index++) {
      const old = tracers[index];
      const isExpired = old && now - old.bornAt > LIFE_SECONDS;
      const isLeftBehind =
        !old || old.areaRadius < areaRadius / 2 || Math.hypot(old.x - centre.x, old.z - centre.z) > 1.3 * areaRadius;
      if (isExpired || isLeftBehind)
        tracers[index] = spawnTracer(
          centre,
          areaRadius,
          isExpired && seconds < 0.25 ? now : now - LIFE_SECONDS * Math.random(),
        );
      const tracer = tracers[index];
      const wind = island.windAt(tracer.x, tracer.z, tracer.height);
      tracer.x += wind.x * seconds;
      tracer.z += wind.z * seconds;
      const opacity = Math.sqrt(Math.max(0, Math.sin((Math.PI * (now - tracer.bornAt)) / LIFE_SECONDS)));
      const colour = speedColour(Math.hypot(wind.x, wind.z) / this.typicalSpeed);
      ribbons.add(this.traceUpwind(tracer, (2 * areaRadius * LENGTH_FRACTION) / this.typicalSpeed), {
        colour,
        pixels: 2.5,
        opacity,
        tailOpacity: 0,
      });
    }
  }

  /** The path by which the air reached a tracer over the last `seconds`, if the wind were steady. */
  private traceUpwind({ x, z, height }: Tracer, seconds: number): Vector[] {
    const points: Vector[] = [];
    for (let step = 0; step < STREAMLINE_POINTS; step++) {
      points.push({ x, y: surfaceHeightAt(this.island, x, z) + height, z });
      const wind = this.island.windAt(x, z, height);
      x -= (wind.x * seconds) / STREAMLINE_POINTS;
      z -= (wind.z * seconds) / STREAMLINE_POINTS;
    }
    return points.reverse();
  }
}

/** A circle that roughly covers the ground that the camera sees. */
function groundInView(island: Island, { x, y, z, heading, pitch }: Pose): Point & { areaRadius: number } {
  const altitude = Math.max(0, y - surfaceHeightAt(island, x, z));
  const toGround = altitude / Math.max(0.35, Math.sin(-pitch));
  const areaRadius = Math.min(1500, 45 + 0.65 * toGround);
  const ahead = 35 + toGround * Math.cos(pitch);
  return { x: x + ahead * Math.sin(heading), z: z + ahead * Math.cos(heading), areaRadius };
}

function spawnTracer({ x, z }: Point, areaRadius: number, bornAt: number): Tracer {
  const [bearing, distance] = [2 * Math.PI * Math.random(), areaRadius * Math.sqrt(Math.random())];
  // From high up, only lines above the trees can be seen.
  const height = Math.min(22, 1 + areaRadius / 25 + 12 * Math.random());
  return { x: x + distance * Math.sin(bearing), z: z + distance * Math.cos(bearing), height, bornAt, areaRadius };
}

function speedColour(relativeSpeed: number): Colour {
  const [from, to] = relativeSpeed < 1 ? COLOURS : COLOURS.slice(1);
  const blend = relativeSpeed < 1 ? relativeSpeed * relativeSpeed : Math.min(1, 1.3 * (relativeSpeed - 1));
  const mix = (channel: number): number => from[channel] + blend * (to[channel] - from[channel]);
  return [mix(0), mix(1), mix(2)];
}
