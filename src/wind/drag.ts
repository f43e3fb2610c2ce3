import { GRAVITY } from "../core/world.js";

/** The drag, per second, of a thing that sinks through still air at this speed. */
export function dragOf(fallSpeed: number): number {
  return GRAVITY / fallSpeed;
}

/**
 * The one drag law, along one axis: the velocity after `seconds` in air that moves at `wind`.
 * It is implicit, so a step of any length is stable and ends at the same terminal speed.
 */
export function dragged(velocity: number, wind: number, gravity: number, drag: number, seconds: number): number {
  return (velocity + seconds * (gravity + drag * wind)) / (1 + seconds * drag);
}
