/** What a column's heading in a tree survey says about the column. */
export interface Heading {
  readonly axis?: "x" | "y" | "z" | "longitude" | "latitude";
  /** Whether the heading names only the axis. Such a heading is preferred to one like "crown_x". */
  readonly isAxisOnly: boolean;
  readonly unit?: string;
}

/** For each metric unit: its symbol, its prefix, and its length in metres. */
const METRIC_UNITS = [
  ["m", "", 1],
  ["dm", "deci", 0.1],
  ["cm", "centi", 0.01],
  ["mm", "milli", 0.001],
  ["km", "kilo", 1000],
] as const;

/** By every accepted spelling of a unit of length. */
export const METRES_PER_UNIT: Readonly<Record<string, number>> = Object.fromEntries([
  ...METRIC_UNITS.flatMap(([symbol, prefix, metres]) =>
    [symbol, ...["meter", "meters", "metre", "metres"].map((word) => prefix + word)].map((name) => [name, metres]),
  ),
  ...["ft", "foot", "feet"].map((name) => [name, 0.3048]),
  ...["inch", "inches"].map((name) => [name, 0.0254]),
  ...["yd", "yard", "yards"].map((name) => [name, 0.9144]),
]);

/** Headings of columns that hold numbers, but not coordinates. */
export const NON_COORDINATE_HEADING = /^(id|no|nr|tag|tree|dbh|diam|height|age|dist|azi|bearing|angle|radius)/;

/** The words for each axis, in English, German and Swedish. */
const AXIS_PATTERNS: readonly (readonly [NonNullable<Heading["axis"]>, RegExp])[] = [
  ["x", /^(x|[gp]x|utm[xe]|x(utm|coord\w*|koord\w*|pos)|(coord|pos)x|east(ing)?|rechtswert|[oö]st)$/],
  ["y", /^(y|[gp]y|utm[yn]|y(utm|coord\w*|koord\w*|pos)|(coord|pos)y|north(ing)?|hochwert|nord)$/],
  ["z", /^z$/],
  ["longitude", /^(lon|lng|long|longitude)$/],
  ["latitude", /^(lat|latitude)$/],
];
/** "E" and "N" count as east and north only when the heading has no other word. */
const COMPASS_INITIALS: Readonly<Record<string, "x" | "y">> = { e: "x", n: "y" };

export function readHeading(text: string): Heading {
  // Splits "xcm" into "x cm", and reads a final "(in)" or "_in" as inches.
  const words = wordsOf(text.replace(/^([xyz])([cdmk]?m|ft)$/i, "$1 $2").replace(/([([_])in\b[)\]]?$/i, "$1inch"));
  const unit = words.length > 1 ? words.findLast((word) => Object.hasOwn(METRES_PER_UNIT, word)) : undefined;
  const nameWords = words.filter((word) => word !== unit && word !== "in" && word !== "utm");
  const axis = AXIS_PATTERNS.find(([, pattern]) => nameWords.some((word) => pattern.test(word)))?.[0];
  if (axis || nameWords.length !== 1) return { axis, unit, isAxisOnly: nameWords.length === 1 };
  return {
    axis: Object.hasOwn(COMPASS_INITIALS, nameWords[0]) ? COMPASS_INITIALS[nameWords[0]] : undefined,
    unit,
    isAxisOnly: false,
  };
}

/** The words of a heading in lower case, split at spaces, punctuation and camelCase boundaries. */
export function wordsOf(text: string): string[] {
  const spaced = text
    .slice(0, 200)
    .normalize("NFKC")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2");
  return spaced.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
}
