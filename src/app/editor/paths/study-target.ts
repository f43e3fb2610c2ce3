import {
  createRuleMap,
  type ElementMap,
  formatScenario,
  parseMap,
  parseRules,
  parseScenario,
  playScenario,
  type RuleMap,
  solveScenario,
} from "skerry/elements";
import { download } from "../../download.js";
import { button, createElement, labelled, numberInput, readNumber, row, select, setOptions } from "../dom.js";
import type { EditorContext } from "../panel.js";
import { blankMap, type StudyMap } from "../project.js";
import { type CellGrid, type CellValue, MATERIALS, type PathTarget, toScenario } from "./path-target.js";

const [MIN_SIDE, MAX_SIDE] = [4, 64]; // cells
const WINDS = ["calm", "to the east", "to the south", "to the west", "to the north"];
const CELL_MODELS = ["standard", "by my rules"];
const CELL_TYPE_PROPERTY = "cell type";

/**
 * Lets the editor's Paths tab work on the "study map": a small test grid, separate from the island, whose cells follow
 * either the standard fire and water rules or the designer's own. Its scenario is a wind, and the timed paths that fire
 * and water should follow.
 */
export function createStudyTarget({ store, showMessage, tryOrReport }: EditorContext): PathTarget {
  const study = (): StudyMap => store.project.study;
  const change = (changes: Partial<StudyMap>): void =>
    store.commit({ ...store.project, study: { ...study(), ...changes } });
  const [width, height] = [0, 0].map(() => numberInput(0, MIN_SIDE, MAX_SIDE, () => tryOrReport(resetMap)));
  const cellModel = select(CELL_MODELS, () => tryOrReport(resetMap));
  const wind = select(WINDS, () => change({ scenario: { ...study().scenario, wind: wind.selectedIndex } }));
  const solverSelect = select([]);
  // The scenario as editable text, such as "W0 B(1,1,1,1)-(6,5,1,20)".
  const scenarioInput = createElement("input", { type: "text", spellcheck: false });
  scenarioInput.onchange = () => tryOrReport(() => change({ scenario: parseScenario(scenarioInput.value) }));

  function resetMap(): void {
    const size = { width: Math.round(readNumber(width)), height: Math.round(readNumber(height)) };
    change({
      map:
        cellModel.selectedIndex === 0
          ? blankMap(size.width, size.height)
          : createRuleMap(parseRules(study().rules), size),
    });
  }

  function refresh(): CellGrid {
    const { map, scenario } = study();
    [width.valueAsNumber, height.valueAsNumber] = [map.width, map.height];
    [cellModel.selectedIndex, wind.selectedIndex] = [Number("rules" in map), scenario.wind];
    // "guided" corrects the cells iteratively, "genetic" is a genetic algorithm, and "network" is a neural network.
    setOptions(solverSelect, "rules" in map ? ["network"] : ["guided", "genetic"]);
    if (document.activeElement !== scenarioInput) scenarioInput.value = formatScenario(scenario);
    return { width: map.width, height: map.height, toCell: (point) => point, toPoint: (cell) => cell };
  }

  const target: PathTarget = {
    headings: ["x", "y", "radius", "tick"],
    controls: createElement(
      "div",
      {},
      row(labelled("Width", width), labelled("Height", height), labelled("Cells", cellModel)),
      row(
        labelled("Wind", wind),
        labelled("Solver", solverSelect),
        button("Download map", () => download("map.json", JSON.stringify(mapWithCurrentRules(study())), showMessage)),
      ),
      labelled("Scenario", scenarioInput),
    ),
    refresh,
    scale: () => ({ cell: 1, tick: 1 }),
    wind: () => study().scenario.wind,
    routes: () =>
      study().scenario.paths.map(({ element, waypoints }) => ({
        element,
        waypoints: waypoints.map(({ tick, ...disc }) => ({ ...disc, time: tick })),
      })),
    setRoutes: (routes) => change({ scenario: toScenario(target, refresh(), routes) }),
    properties(): Map<string, readonly string[] | undefined> {
      const map = mapWithCurrentRules(study());
      const properties = new Map(
        Object.keys(map.cells).map((name) => [name, name === "material" && !("rules" in map) ? MATERIALS : undefined]),
      );
      return "rules" in map ? properties.set(CELL_TYPE_PROPERTY, Object.keys(map.rules.types)) : properties;
    },
    valuesOf: (property) => valuesIn(mapWithCurrentRules(study()), property),
    paint(property, points, value): void {
      const map = mapWithCurrentRules(study());
      const values = [...valuesIn(map, property)];
      for (const { x, y } of points) values[y * map.width + x] = value;
      const painted =
        property === CELL_TYPE_PROPERTY
          ? { ...map, types: values }
          : { ...map, cells: { ...map.cells, [property]: values } };
      change({ map: parseMap(JSON.stringify(painted)) });
    },
    async solve({ signal, onProgress }): Promise<string[]> {
      const { scenario, rules } = study();
      const map = mapWithCurrentRules(study());
      const solverOptions =
        "rules" in map
          ? { method: "network" as const, rules: parseRules(rules), types: map.types }
          : solverSelect.value === "genetic"
            ? { method: "genetic" as const }
            : { map };
      const solved = await solveScenario(scenario, {
        width: map.width,
        height: map.height,
        signal,
        onProgress,
        ...solverOptions,
      });
      change({ map: solved.map });
      return solved.warnings;
    },
    playback: () => playScenario(mapWithCurrentRules(study()), study().scenario),
  };
  return target;
}

function valuesIn(map: ElementMap | RuleMap, property: string): readonly CellValue[] {
  return "rules" in map && property === CELL_TYPE_PROPERTY ? map.types : (Reflect.get(map.cells, property) ?? []);
}

/**
 * Applies the current text of the rules to a map that has custom rules. The map keeps its cells unless the rules'
 * properties or cell types have changed, and keeps its old rules while the text has an error.
 */
function mapWithCurrentRules({ map, rules: text }: StudyMap): ElementMap | RuleMap {
  if (!("rules" in map)) return map;
  try {
    const rules = parseRules(text);
    const names = ({ properties, types }: RuleMap["rules"]): string => JSON.stringify([properties, Object.keys(types)]);
    return names(rules) === names(map.rules)
      ? { ...map, rules }
      : createRuleMap(rules, { width: map.width, height: map.height });
  } catch {
    return map;
  }
}
