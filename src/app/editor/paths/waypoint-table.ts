import { button, createElement } from "../dom.js";
import type { PathTarget } from "./path-target.js";
import { editWaypoint, type Route, type WaypointIndex } from "./routes.js";

const COLUMNS = ["x", "y", "radius", "time"] as const;

/**
 * An editable table with a row for each waypoint of the fire and water paths. `target` gives the map that holds them.
 * Returns the table's element, and a function that updates it.
 */
export function createWaypointTable(
  target: () => PathTarget,
  saveRoutes: (routes: Route[]) => void,
): [HTMLElement, () => void] {
  const table = createElement("table");
  let layoutKey = "";

  function createRow({ element }: Route, waypointIndex: WaypointIndex): HTMLElement {
    const name = `${element} ${waypointIndex[0] + 1}.${waypointIndex[1] + 1}`;
    const inputs = COLUMNS.map((key, index) => {
      const input = createElement("input", {
        type: "number",
        step: "any",
        ariaLabel: `${name} ${target().headings[index]}`,
      });
      const value = (): number => Math.max(index < 2 ? -Infinity : 0, input.valueAsNumber || 0);
      input.onchange = () => saveRoutes(editWaypoint(target().routes(), waypointIndex, { [key]: value() }));
      return createElement("td", {}, input);
    });
    const remove = Object.assign(
      button("×", () => saveRoutes(editWaypoint(target().routes(), waypointIndex))),
      { ariaLabel: `Delete ${name}` },
    );
    return createElement(
      "tr",
      {},
      createElement("th", { className: element }, name),
      ...inputs,
      createElement("td", {}, remove),
    );
  }

  function refresh(): void {
    const [routes, { headings }] = [target().routes(), target()];
    // Rows are rebuilt only when their layout changes, so that the focused field keeps its focus.
    const newLayoutKey = JSON.stringify([
      headings,
      routes.map(({ element, waypoints }) => [element, waypoints.length]),
    ]);
    if (newLayoutKey !== layoutKey) {
      const rows = routes.flatMap((route, index) =>
        route.waypoints.map((_, waypoint) => createRow(route, [index, waypoint])),
      );
      table.replaceChildren(
        createElement("tr", {}, ...["", ...headings].map((heading) => createElement("th", {}, heading))),
        ...rows,
      );
    }
    layoutKey = newLayoutKey;
    table.hidden = routes.length === 0;
    const values = routes.flatMap(({ waypoints }) =>
      waypoints.flatMap((waypoint) => COLUMNS.map((key) => waypoint[key])),
    );
    for (const [index, input] of [...table.querySelectorAll("input")].entries())
      if (input !== document.activeElement) input.valueAsNumber = values[index];
  }

  return [table, refresh];
}
