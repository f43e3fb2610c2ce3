import { createMap, type ElementMap, type RuleMap, type Scenario } from "skerry/elements";
import grass from "../../../assets/rules/grass.json?raw";

/** A small grid of cells, separate from the island, on which to try out scripted fire and water. */
export interface StudyMap {
  /** The paths that fire and water should follow. There may be none yet, which the solver would refuse. */
  readonly scenario: Scenario;
  readonly map: ElementMap | RuleMap;
  /** The JSON text of the cellular automaton's rules, for a map whose cells follow the designer's own rules. */
  readonly rules: string;
}

/** All of a designer's work at one moment. It is immutable, so undo only has to keep the earlier ones. */
export interface Project {
  /** The level's JSON text, which may have errors. */
  readonly level: string;
  /** The files that the level may refer to, by the path that it uses. */
  readonly files: ReadonlyMap<string, Uint8Array>;
  readonly study: StudyMap;
}

const STUDY_MAP_SIDE = 12; // cells

export function createProject(level: string, files: Project["files"], study?: StudyMap): Project {
  return {
    level,
    files,
    study: study ?? { scenario: { wind: 0, paths: [] }, map: blankMap(STUDY_MAP_SIDE, STUDY_MAP_SIDE), rules: grass },
  };
}

/** A map of dry grass with plenty of fuel, on ground high enough for the solver to dig channels for water. */
export function blankMap(width: number, height: number): ElementMap {
  return createMap({ width, height, cell: { mass: 1000, wetness: 0, height: 800 } });
}

export function withFile(project: Project, path: string, bytes: Uint8Array): Project {
  return { ...project, files: new Map(project.files).set(path, bytes) };
}
