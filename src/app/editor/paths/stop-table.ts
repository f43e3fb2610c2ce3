import { button, make } from "../dom.js";
import type { Board } from "./board.js";
import { type Route, type StopPlace, withStop } from "./routes.js";

const KEYS = ["x", "y", "radius", "time"] as const;

/** A row for each waypoint. Returns its element, and what brings it up to date. */
export function createStopTable(board: () => Board, write: (routes: Route[]) => void): [HTMLElement, () => void] {
  const table = make("table");
  let shape = "";

  function rowOf({ element }: Route, place: StopPlace): HTMLElement {
    const name = `${element} ${place[0] + 1}.${place[1] + 1}`;
    const inputs = KEYS.map((key, at) => {
      const input = make("input", { type: "number", step: "any", ariaLabel: `${name} ${board().headings[at]}` });
      const value = (): number => Math.max(at < 2 ? -Infinity : 0, input.valueAsNumber || 0);
      input.onchange = () => write(withStop(board().routes(), place, { [key]: value() }));
      return make("td", {}, input);
    });
    const remove = Object.assign(
      button("×", () => write(withStop(board().routes(), place))),
      { ariaLabel: `Delete ${name}` },
    );
    return make("tr", {}, make("th", { className: element }, name), ...inputs, make("td", {}, remove));
  }

  function refresh(): void {
    const [routes, { headings }] = [board().routes(), board()];
    // Rows are made again only when they must be, which keeps the focus where it is.
    const wanted = JSON.stringify([headings, routes.map(({ element, stops }) => [element, stops.length])]);
    if (wanted !== shape) {
      const rows = routes.flatMap((route, at) => route.stops.map((_, stop) => rowOf(route, [at, stop])));
      table.replaceChildren(make("tr", {}, ...["", ...headings].map((heading) => make("th", {}, heading))), ...rows);
    }
    shape = wanted;
    table.hidden = routes.length === 0;
    const values = routes.flatMap(({ stops }) => stops.flatMap((stop) => KEYS.map((key) => stop[key])));
    for (const [at, input] of [...table.querySelectorAll("input")].entries())
      if (input !== document.activeElement) input.valueAsNumber = values[at];
  }

  return [table, refresh];
}
