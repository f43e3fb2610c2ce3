import { SkerryError, type SkerryErrorCode } from "../../core/errors.js";
import type { DecimalMark } from "./numbers.js";

export interface SurveyOptions {
  /** The file's name, for messages. */
  readonly name?: string;
  /** The eastward and the northward column, by heading or counted from 1. */
  readonly columns?: readonly [string | number, string | number];
  /** The decimal mark, for a file in which every number could be read both ways. */
  readonly decimal?: DecimalMark;
}

export interface SurveyFile extends SurveyOptions {
  /** With every line ending made "\n". */
  readonly text: string;
}

export function refuse(
  { name = "The survey" }: SurveyOptions,
  code: SkerryErrorCode,
  problem: string,
  line?: number,
): never {
  throw new SkerryError(code, `${name}${line ? `, line ${line}` : ""}: ${problem}${problem.endsWith("?") ? "" : "."}`);
}
