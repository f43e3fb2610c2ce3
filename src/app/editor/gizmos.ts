import type { Area, Level, Point } from "skerry";
import type { Colour } from "../overlays/ribbons.js";
import type { JsonPath } from "./level-text.js";

/** An outline that the editor draws on the ground for something in the level, such as a wind zone. */
export interface Gizmo {
  readonly line: readonly Point[];
  readonly colour: Colour;
  /** The item's path in the level's JSON, if the Erase tool may remove it. */
  readonly path?: JsonPath;
  /** The centre of an item that was placed at a point. A click there erases it too. */
  readonly centre?: Point;
}

export const GIZMO_COLOURS = {
  brush: [1, 1, 1],
  exclusion: [1, 0.85, 0.45],
  density: [0.55, 1, 0.5],
  tree: [0.75, 1, 0.85],
  group: [1, 0.65, 0.9],
  wind: [0.7, 0.85, 1],
  fire: [1, 0.45, 0.15],
  water: [0.25, 0.7, 1],
} as const satisfies Record<string, Colour>;

const STEPS_PER_HALF_TURN = 16;

/**
 * The outlines of all that a level places: areas kept clear of trees or painted with a tree density, single trees,
 * animal groups, wind zones, and the paths of scripted fire and water.
 */
export function levelGizmos({ forest, fauna, wind, elements, north }: Level): Gizmo[] {
  const gizmosFor = <Item extends object>(
    list: JsonPath,
    items: readonly Item[],
    colour: Colour,
    lineOf: (item: Item) => Point[],
  ): Gizmo[] =>
    items.map(
      (item, index): Gizmo => ({
        path: [...list, index],
        colour,
        line: lineOf(item),
        centre: "x" in item ? (item as Item & Point) : undefined,
      }),
    );
  return [
    ...gizmosFor(["forest", "exclusions"], forest.exclusions, GIZMO_COLOURS.exclusion, outlineOf),
    ...gizmosFor(["forest", "densities"], forest.densities, GIZMO_COLOURS.density, ({ area }) => outlineOf(area)),
    ...gizmosFor(["forest", "trees"], forest.trees, GIZMO_COLOURS.tree, (tree) => regularPolygon(tree, 3, 8)),
    ...gizmosFor(["fauna", "groups"], fauna.groups, GIZMO_COLOURS.group, (group) => regularPolygon(group, 7, 4)),
    ...gizmosFor(["wind", "zones", "placed"], wind.zones.placed, GIZMO_COLOURS.wind, (zone) => {
      // `zone.from` is the compass bearing that the wind blows from, in degrees. North is either +z or −z.
      const from = (Math.PI * (north === "+z" ? zone.from : 180 - zone.from)) / 180;
      return [...arc(zone, zone.radius, from, 2), ...arrow(zone, zone.radius, from + Math.PI)];
    }),
    ...elements.paths.flatMap(({ element, waypoints }) =>
      [waypoints, ...waypoints.map((waypoint) => circle(waypoint, Math.max(1, waypoint.radius)))].map((line) => ({
        line,
        colour: GIZMO_COLOURS[element],
      })),
    ),
  ];
}

export function circle(centre: Point, radius: number): Point[] {
  return arc(centre, radius, 0, 2);
}

function regularPolygon(centre: Point, radius: number, sides: number): Point[] {
  return arc(centre, radius, 0, 2, sides);
}

export function outlineOf(area: Area): Point[] {
  if ("radius" in area) return circle(area, area.radius);
  if ("minX" in area)
    return outlineOf({
      polygon: [
        [area.minX, area.minZ],
        [area.maxX, area.minZ],
        [area.maxX, area.maxZ],
        [area.minX, area.maxZ],
      ],
    });
  const points = ("path" in area ? area.path : area.polygon).map(([x, z]) => ({ x, z }));
  const line =
    "path" in area ? [points, points.toReversed()].flatMap((direction) => leftEdge(direction, area.width / 2)) : points;
  return [...line, line[0]];
}

/** The left edge of a wide path, and the round cap at its end. */
function leftEdge(points: readonly Point[], radius: number): Point[] {
  return points.flatMap((point, index) => {
    const [from, to] = [points[index - 1] ?? point, points[index + 1] ?? point];
    const left = Math.atan2(to.x - from.x, to.z - from.z) - Math.PI / 2;
    return index < points.length - 1 ? offsetPoint(point, left, radius) : arc(point, radius, left, 1);
  });
}

function arrow(centre: Point, radius: number, heading: number): Point[] {
  const tip = offsetPoint(centre, heading, 0.5 * radius);
  return [tip, offsetPoint(tip, heading + 2.7, 0.3 * radius), tip, offsetPoint(tip, heading - 2.7, 0.3 * radius)];
}

/** `from` is the heading of the first point, in radians, and `halfTurns` is the angle covered, in multiples of π. */
function arc(
  centre: Point,
  radius: number,
  from: number,
  halfTurns: number,
  steps = STEPS_PER_HALF_TURN * halfTurns,
): Point[] {
  return Array.from({ length: steps + 1 }, (_, step) =>
    offsetPoint(centre, from + (Math.PI * halfTurns * step) / steps, radius),
  );
}

function offsetPoint({ x, z }: Point, heading: number, distance: number): Point {
  return { x: x + distance * Math.sin(heading), z: z + distance * Math.cos(heading) };
}
