import { createVector, type Vector } from "../core/geometry.js";
import { removeFrom } from "../core/lists.js";

/** Each from −1 to 1. At 0 the aeroplane levels out and cruises. */
export interface AeroplaneInput {
  /** Positive climbs. */
  pitch: number;
  /** Positive turns toward a larger heading. */
  roll: number;
  throttle: number;
}

/** A small, forgiving aeroplane that the wind pushes about. Angles are in radians. */
export interface Aeroplane {
  readonly input: AeroplaneInput;
  readonly position: Vector;
  /** Where it was a step ago, to blend with by `island.interpolation`. */
  readonly previousPosition: Vector;
  /** It faces (sin heading, 0, cos heading). */
  heading: number;
  pitch: number;
  bank: number;
  /** Metres a second through the air. */
  speed: number;
  remove(): void;
}

export const CRUISING_SPEED = 30;

interface Host {
  readonly aeroplanes: Aeroplane[];
  readonly visitors: Vector[];
}

export function addAeroplane(world: Host, { x, y, z }: Vector, heading: number): Aeroplane {
  const aeroplane: Aeroplane = {
    input: { pitch: 0, roll: 0, throttle: 0 },
    position: createVector(x, y, z),
    previousPosition: createVector(x, y, z),
    heading,
    pitch: 0,
    bank: 0,
    speed: CRUISING_SPEED,
    remove(): void {
      removeFrom(world.aeroplanes, aeroplane);
      removeFrom(world.visitors, aeroplane.position);
    },
  };
  world.aeroplanes.push(aeroplane);
  world.visitors.push(aeroplane.position);
  return aeroplane;
}
