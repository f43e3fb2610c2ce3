import * as z from "zod/mini";
import { listOf } from "./schemas.js";
import { coordinate, described, type NumberSchema, numberIn } from "./settings.js";

const MAX_POINTS = 1000;

/** The schema of a list of [x, z] points. */
export const pointListSettings = (
  minCount: number,
  description: string,
): z.ZodMiniArray<z.ZodMiniTuple<readonly [NumberSchema, NumberSchema], null>> =>
  described(description, listOf(z.tuple([coordinate("x"), coordinate("z")]), { min: minCount, max: MAX_POINTS }));
const lengthInMetres = (description: string): NumberSchema => numberIn({ min: 0, max: 1e7, unit: "m", description });

export const rectangleSettings = z
  .strictObject({
    minX: coordinate("A side of a rectangle."),
    maxX: coordinate("A side of a rectangle."),
    minZ: coordinate("A side of a rectangle."),
    maxZ: coordinate("A side of a rectangle."),
  })
  .check(z.refine(({ minX, maxX, minZ, maxZ }) => minX < maxX && minZ < maxZ, "must have each min below its max."));

/** A circle, a polygon, a path with a width, or a rectangle. */
export const areaSettings = z.union([
  z.strictObject({
    x: coordinate("The centre of a circle."),
    z: coordinate("The centre of a circle."),
    radius: lengthInMetres("The radius of a circle."),
  }),
  z.strictObject({ polygon: pointListSettings(3, "The corners of a polygon, each as [x, z].") }),
  z.strictObject({
    path: pointListSettings(2, "The points of a path, each as [x, z]."),
    width: lengthInMetres("The path's width."),
  }),
  rectangleSettings,
]);
