import { createVector, type Vector } from "../core/geometry.js";
import { removeFrom } from "../core/lists.js";
import { MAX_AEROPLANES, requireRoom } from "./limits.js";
import { clampPosition, isWithin, MAX_ANGLE } from "./valid-values.js";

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
  /** Where it was a step ago. To draw it smoothly, lerp from here to `position` by `island.interpolation`. */
  readonly previousPosition: Vector;
  /** It faces (sin heading, 0, cos heading). */
  heading: number;
  pitch: number;
  bank: number;
  /** Metres a second through the air. */
  speed: number;
  remove(): void;
}

/** The values that decide how an aeroplane flies on. */
export type AeroplaneMotion = Pick<Aeroplane, "position" | "heading" | "pitch" | "bank" | "speed">;

/** An aeroplane as the simulation sees it. */
export interface AeroplaneState extends Aeroplane {
  /** What it goes back to if the game writes NaN or an absurd value. */
  readonly lastValid: AeroplaneMotion;
}

/** Metres a second. */
export const CRUISING_SPEED = 30;

/** The parts of the world that an aeroplane is listed in. */
interface AeroplaneLists {
  readonly aeroplanes: AeroplaneState[];
  /** The positions that animals react to. */
  readonly visitors: Vector[];
}

export function addAeroplane(world: AeroplaneLists, { x, y, z }: Vector, heading: number): AeroplaneState {
  requireRoom("addAeroplane", "aeroplanes", world.aeroplanes, MAX_AEROPLANES);
  const aeroplane: AeroplaneState = {
    input: { pitch: 0, roll: 0, throttle: 0 },
    position: createVector(x, y, z),
    previousPosition: createVector(x, y, z),
    heading,
    pitch: 0,
    bank: 0,
    speed: CRUISING_SPEED,
    lastValid: {
      position: clampPosition({ x, y, z }),
      heading: isWithin(heading, MAX_ANGLE) ? heading : 0,
      pitch: 0,
      bank: 0,
      speed: CRUISING_SPEED,
    },
    remove(): void {
      removeFrom(world.aeroplanes, aeroplane);
      removeFrom(world.visitors, aeroplane.position);
    },
  };
  world.aeroplanes.push(aeroplane);
  world.visitors.push(aeroplane.position);
  return aeroplane;
}
