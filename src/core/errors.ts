/** The kinds of failure a program can tell apart. These names never change. */
export type SkerryErrorCode =
  | "invalid-argument"
  | "invalid-level"
  | "invalid-grammar"
  | "invalid-scenario"
  | "invalid-file"
  | "ambiguous-file"
  | "unsupported-file"
  | "unreadable-file"
  | "limit-exceeded"
  | "unknown-species"
  | "no-habitat"
  | "disposed";

/** Thrown for any bad input. The message names the place, the cause and the remedy. */
export class SkerryError extends Error {
  override readonly name = "SkerryError";
  readonly code: SkerryErrorCode;

  constructor(code: SkerryErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Prefixes any `SkerryError` that the work throws with a place, such as a setting's path. It may change its code. */
export function atPlace<Result>(place: string, work: () => Result, code?: SkerryErrorCode): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof SkerryError)) throw error;
    throw new SkerryError(code ?? error.code, `${place}: ${error.message}`, { cause: error });
  }
}
