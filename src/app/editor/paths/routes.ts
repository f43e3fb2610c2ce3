/** A waypoint in its board's own units: metres and seconds on the island, and cells and ticks on a study map. */
export interface Stop {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
  readonly time: number;
}

export interface Route {
  readonly element: "fire" | "water";
  readonly stops: readonly Stop[];
}

export type Spot = Pick<Stop, "x" | "y">;
export type StopPlace = readonly [route: number, stop: number];

/** The size of a cell and of a tick, in a board's units. */
export interface Scale {
  readonly cell: number;
  readonly tick: number;
}

/** A pace that either element can keep. */
const TICKS_PER_CELL = 3;

/** Carries on the last route of that element, or begins another. */
export function withNewStop(
  routes: readonly Route[],
  element: Route["element"],
  spot: Spot,
  scale: Scale,
  isNew: boolean,
): Route[] {
  const route = isNew ? undefined : routes.findLast((each) => each.element === element);
  const last = route?.stops.at(-1);
  if (!route || !last) return [...routes, { element, stops: [{ ...spot, radius: scale.cell, time: scale.tick }] }];
  const ticks = Math.ceil((TICKS_PER_CELL * Math.hypot(spot.x - last.x, spot.y - last.y)) / scale.cell);
  const stop = { ...spot, radius: last.radius, time: Number((last.time + ticks * scale.tick).toFixed(3)) };
  return routes.map((each) => (each === route ? { element, stops: [...route.stops, stop] } : each));
}

/** Without a change it is deleted, and its route with it if it was the last. A new time pushes the others aside. */
export function withStop(routes: readonly Route[], [routeAt, stopAt]: StopPlace, change?: Partial<Stop>): Route[] {
  const time = change?.time ?? routes[routeAt].stops[stopAt].time;
  const changed = (stop: Stop, at: number): Stop | Stop[] => {
    if (at === stopAt) return change ? { ...stop, ...change } : [];
    return { ...stop, time: (at < stopAt ? Math.min : Math.max)(stop.time, time) };
  };
  return routes
    .map((route, at) => (at === routeAt ? { ...route, stops: route.stops.flatMap(changed) } : route))
    .filter(({ stops }) => stops.length > 0);
}

export function stopNear(routes: readonly Route[], { x, y }: Spot, within: number): StopPlace | undefined {
  const all = routes.flatMap(({ stops }, route) =>
    stops.map((stop, at) => ({ route, at, gap: Math.hypot(stop.x - x, stop.y - y) })),
  );
  const [nearest] = all.sort((a, b) => a.gap - b.gap);
  return nearest?.gap <= within ? [nearest.route, nearest.at] : undefined;
}
