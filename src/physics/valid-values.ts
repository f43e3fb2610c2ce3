import type { Body } from "cannon-es";
import { MAX_COORDINATE } from "../core/arguments.js";
import { createVector, type Vector } from "../core/geometry.js";
import { clamp } from "../core/maths.js";

// The game can write anything to a body, a walker or an aeroplane. These tests tell what is safe to simulate.

/** Of a walker or an aeroplane, in metres a second along each axis. */
export const MAX_SPEED = 1000;
/** Of an aeroplane's heading, pitch and bank, in radians. */
export const MAX_ANGLE = 1e6;
/** Of any other body: metres from the origin, and metres or radians a second. */
const MAX_BODY_COORDINATE = 100 * MAX_COORDINATE;
const MAX_BODY_SPEED = 1e6;
/** Newtons, or newton metres. */
const MAX_BODY_FORCE = 1e30;
/** A quaternion that is far from unit length scales a body's shapes by the square of its length. */
const MAX_QUATERNION_COMPONENT = 2;
/** Large enough that clamping keeps an input's meaning, and small enough that its square is finite. */
const MAX_INPUT = 1e100;

/** False for NaN, and for anything that is not a number. */
export function isWithin(value: number, limit: number): boolean {
  return typeof value === "number" && Math.abs(value) <= limit;
}

export function isVectorWithin({ x, y, z }: Vector, limit: number): boolean {
  return isWithin(x, limit) && isWithin(y, limit) && isWithin(z, limit);
}

/** The nearest position that a walker or an aeroplane may have. */
export function clampPosition({ x, y, z }: Vector): Vector {
  return createVector(...[x, y, z].map((value) => clamp(value, -MAX_COORDINATE, MAX_COORDINATE)));
}

/** Whether cannon-es can solve a body's contacts without passing NaN on to whatever it touches. */
export function isValidBody(body: Body): boolean {
  return (
    isVectorWithin(body.position, MAX_BODY_COORDINATE) &&
    isVectorWithin(body.velocity, MAX_BODY_SPEED) &&
    isVectorWithin(body.force, MAX_BODY_FORCE) &&
    hasValidRotation(body)
  );
}

export function hasValidRotation({ quaternion, angularVelocity, torque }: Body): boolean {
  return (
    isVectorWithin(quaternion, MAX_QUATERNION_COMPONENT) &&
    isWithin(quaternion.w, MAX_QUATERNION_COMPONENT) &&
    isVectorWithin(angularVelocity, MAX_BODY_SPEED) &&
    isVectorWithin(torque, MAX_BODY_FORCE)
  );
}

export function resetRotation({ quaternion, angularVelocity, torque }: Body): void {
  quaternion.set(0, 0, 0, 1);
  angularVelocity.setZero();
  torque.setZero();
}

/** One axis of a walker's or an aeroplane's input, as a finite number. NaN counts as 0. */
export function readAxis(value: number): number {
  return clamp(Number(value), -MAX_INPUT, MAX_INPUT) || 0;
}
