import type { Area, Level, Point } from "skerry";
import type { Colour } from "../overlays/ribbons.js";
import type { JsonPath } from "./level-text.js";

/** A line on the map that stands for something in the level. */
export interface Mark {
  readonly line: readonly Point[];
  readonly colour: Colour;
  /** Where it is in the level, if it can be erased. */
  readonly path?: JsonPath;
  /** The middle of a thing that was placed, which is where a hand goes to erase it. */
  readonly middle?: Point;
}

export const COLOURS = {
  brush: [1, 1, 1],
  exclusion: [1, 0.85, 0.45],
  density: [0.55, 1, 0.5],
  tree: [0.75, 1, 0.85],
  group: [1, 0.65, 0.9],
  wind: [0.7, 0.85, 1],
  fire: [1, 0.45, 0.15],
  water: [0.25, 0.7, 1],
} as const satisfies Record<string, Colour>;

const ARC_STEPS = 16;

export function marksOf({ forest, fauna, wind, elements, north }: Level): Mark[] {
  const marked = <Item extends object>(
    list: JsonPath,
    items: readonly Item[],
    colour: Colour,
    lineOf: (item: Item) => Point[],
  ): Mark[] =>
    items.map((item, index) => ({
      path: [...list, index],
      colour,
      line: lineOf(item),
      middle: "x" in item ? (item as Item & Point) : undefined,
    }));
  return [
    ...marked(["forest", "exclusions"], forest.exclusions, COLOURS.exclusion, outlineOf),
    ...marked(["forest", "densities"], forest.densities, COLOURS.density, ({ area }) => outlineOf(area)),
    ...marked(["forest", "trees"], forest.trees, COLOURS.tree, (tree) => arc(tree, 3, 0, 2, 8)),
    ...marked(["fauna", "groups"], fauna.groups, COLOURS.group, (group) => arc(group, 7, 0, 2, 4)),
    ...marked(["wind", "zones", "placed"], wind.zones.placed, COLOURS.wind, (zone) => {
      const from = (Math.PI * (north === "+z" ? zone.from : 180 - zone.from)) / 180;
      return [...arc(zone, zone.radius, from, 2), ...arrow(zone, zone.radius, from + Math.PI)];
    }),
    ...elements.paths.flatMap(({ element, waypoints }) =>
      [waypoints, ...waypoints.map((stop) => circle(stop, Math.max(1, stop.radius)))].map((line) => ({
        line,
        colour: COLOURS[element],
      })),
    ),
  ];
}

export function circle(centre: Point, radius: number): Point[] {
  return arc(centre, radius, 0, 2);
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
  const line = "path" in area ? [points, points.toReversed()].flatMap((way) => flank(way, area.width / 2)) : points;
  return [...line, line[0]];
}

/** The left side of a wide path, and the cap at its end. */
function flank(points: readonly Point[], radius: number): Point[] {
  return points.flatMap((point, at) => {
    const [from, to] = [points[at - 1] ?? point, points[at + 1] ?? point];
    const left = Math.atan2(to.x - from.x, to.z - from.z) - Math.PI / 2;
    return at < points.length - 1 ? beside(point, left, radius) : arc(point, radius, left, 1);
  });
}

function arrow(centre: Point, radius: number, heading: number): Point[] {
  const tip = beside(centre, heading, 0.5 * radius);
  return [tip, beside(tip, heading + 2.7, 0.3 * radius), tip, beside(tip, heading - 2.7, 0.3 * radius)];
}

function arc(centre: Point, radius: number, from: number, halfTurns: number, steps = ARC_STEPS * halfTurns): Point[] {
  return Array.from({ length: steps + 1 }, (_, step) =>
    beside(centre, from + (Math.PI * halfTurns * step) / steps, radius),
  );
}

function beside({ x, z }: Point, heading: number, distance: number): Point {
  return { x: x + distance * Math.sin(heading), z: z + distance * Math.cos(heading) };
}
