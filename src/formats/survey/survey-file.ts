import { SkerryError, type SkerryErrorCode } from "../../core/errors.js";
import type { DecimalMark } from "./numbers.js";

/** How to read a table of tree positions, where the table itself does not say. */
export interface SurveyOptions {
  /** The file's name, for messages. */
  readonly name?: string;
  /** The eastward and the northward column, by heading or counted from 1. */
  readonly columns?: readonly [string | number, string | number];
  /** The decimal mark, for a file in which every number could be read both ways. */
  readonly decimal?: DecimalMark;
}

export interface SurveyFile extends SurveyOptions {
  /** The whole file, with every line ending changed to "\n". */
  readonly text: string;
}

/** Throws an error that names the file and, if given, the line. */
export function throwSurveyError(
  { name = "The survey" }: SurveyOptions,
  code: SkerryErrorCode,
  problem: string,
  line?: number,
): never {
  throw new SkerryError(code, `${name}${line ? `, line ${line}` : ""}: ${problem}${problem.endsWith("?") ? "" : "."}`);
}
