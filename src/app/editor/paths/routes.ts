/**
 * Where a fire or a flood should be at a given time, and how wide. The units are metres and seconds on the island, and
 * cells and ticks on the editor's small test grid.
 */
export interface Waypoint {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
  readonly time: number;
}

/** The path that one fire or flood should follow, with its waypoints in order of time. */
export interface Route {
  readonly element: "fire" | "water";
  readonly waypoints: readonly Waypoint[];
}

export type MapPoint = Pick<Waypoint, "x" | "y">;
export type WaypointIndex = readonly [route: number, waypoint: number];

/** The size of a cell and the length of a tick, in the same units as the waypoints. */
export interface GridScale {
  readonly cell: number;
  readonly tick: number;
}

/** A new waypoint is timed for this speed, which both fire and water can keep up. */
const TICKS_PER_CELL = 3;

/** Adds a waypoint to the element's last route, or starts a new route with it. */
export function appendWaypoint(
  routes: readonly Route[],
  element: Route["element"],
  point: MapPoint,
  scale: GridScale,
  startsNewRoute: boolean,
): Route[] {
  const route = startsNewRoute ? undefined : routes.findLast((each) => each.element === element);
  const last = route?.waypoints.at(-1);
  if (!route || !last) return [...routes, { element, waypoints: [{ ...point, radius: scale.cell, time: scale.tick }] }];
  const ticks = Math.ceil((TICKS_PER_CELL * Math.hypot(point.x - last.x, point.y - last.y)) / scale.cell);
  const waypoint = { ...point, radius: last.radius, time: Number((last.time + ticks * scale.tick).toFixed(3)) };
  return routes.map((each) => (each === route ? { element, waypoints: [...route.waypoints, waypoint] } : each));
}

/**
 * Changes a waypoint, or deletes it if `change` is undefined. A route that is left empty is deleted too. The other
 * waypoints' times are clamped so that they stay in order.
 */
export function editWaypoint(
  routes: readonly Route[],
  [routeIndex, waypointIndex]: WaypointIndex,
  change?: Partial<Waypoint>,
): Route[] {
  const time = change?.time ?? routes[routeIndex].waypoints[waypointIndex].time;
  const changed = (waypoint: Waypoint, index: number): Waypoint | Waypoint[] => {
    if (index === waypointIndex) return change ? { ...waypoint, ...change } : [];
    return { ...waypoint, time: (index < waypointIndex ? Math.min : Math.max)(waypoint.time, time) };
  };
  return routes
    .map((route, index) => (index === routeIndex ? { ...route, waypoints: route.waypoints.flatMap(changed) } : route))
    .filter(({ waypoints }) => waypoints.length > 0);
}

export function findWaypointNear(
  routes: readonly Route[],
  { x, y }: MapPoint,
  maxDistance: number,
): WaypointIndex | undefined {
  const all = routes.flatMap(({ waypoints }, route) =>
    waypoints.map((waypoint, index) => ({ route, index, distance: Math.hypot(waypoint.x - x, waypoint.y - y) })),
  );
  const [nearest] = all.sort((a, b) => a.distance - b.distance);
  return nearest?.distance <= maxDistance ? [nearest.route, nearest.index] : undefined;
}
