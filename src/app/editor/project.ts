import { createMap, type ElementMap, type RuleMap, type Scenario } from "skerry/elements";
import grass from "../../../assets/rules/grass.json?raw";

/** A small map on which to try out fire and water, apart from the island. */
export interface Study {
  /** Unlike one that can be solved, it may have no paths. */
  readonly scenario: Scenario;
  readonly map: ElementMap | RuleMap;
  /** The text of a rule set. */
  readonly rules: string;
}

/** All of a designer's work at one moment. It is never changed, only replaced, which is what undo rests on. */
export interface Project {
  /** The text of the level. It may have mistakes. */
  readonly level: string;
  /** By the path that the level gives. */
  readonly files: ReadonlyMap<string, Uint8Array>;
  readonly study: Study;
}

const STUDY_SIDE = 12;

export function createProject(level: string, files: Project["files"], study?: Study): Project {
  return {
    level,
    files,
    study: study ?? { scenario: { wind: 0, paths: [] }, map: blankMap(STUDY_SIDE, STUDY_SIDE), rules: grass },
  };
}

/** Dry, heavy grass, high enough for water to have somewhere to fall. */
export function blankMap(width: number, height: number): ElementMap {
  return createMap({ width, height, cell: { mass: 1000, wetness: 0, height: 800 } });
}

export function withFile(project: Project, path: string, bytes: Uint8Array): Project {
  return { ...project, files: new Map(project.files).set(path, bytes) };
}
