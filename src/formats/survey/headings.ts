/** What a column's heading says about it. */
export interface Heading {
  readonly axis?: "x" | "y" | "z" | "longitude" | "latitude";
  /** Whether the heading is the axis and nothing else, which beats "crown_x". */
  readonly isPlain: boolean;
  readonly unit?: string;
}

const PREFIXES = [
  ["m", "", 1],
  ["dm", "deci", 0.1],
  ["cm", "centi", 0.01],
  ["mm", "milli", 0.001],
  ["km", "kilo", 1000],
] as const;

export const METRES_IN: Readonly<Record<string, number>> = Object.fromEntries([
  ...PREFIXES.flatMap(([short, prefix, metres]) =>
    [short, ...["meter", "meters", "metre", "metres"].map((word) => prefix + word)].map((name) => [name, metres]),
  ),
  ...["ft", "foot", "feet"].map((name) => [name, 0.3048]),
  ...["inch", "inches"].map((name) => [name, 0.0254]),
  ...["yd", "yard", "yards"].map((name) => [name, 0.9144]),
]);

/** Headings of columns that hold numbers, but not places. */
export const NOT_A_PLACE = /^(id|no|nr|tag|tree|dbh|diam|height|age|dist|azi|bearing|angle|radius)/;

const AXES: readonly (readonly [NonNullable<Heading["axis"]>, RegExp])[] = [
  ["x", /^(x|[gp]x|utm[xe]|x(utm|coord\w*|koord\w*|pos)|(coord|pos)x|east(ing)?|rechtswert|[oö]st)$/],
  ["y", /^(y|[gp]y|utm[yn]|y(utm|coord\w*|koord\w*|pos)|(coord|pos)y|north(ing)?|hochwert|nord)$/],
  ["z", /^z$/],
  ["longitude", /^(lon|lng|long|longitude)$/],
  ["latitude", /^(lat|latitude)$/],
];
/** These say too little to be found among other words. */
const INITIALS: Readonly<Record<string, "x" | "y">> = { e: "x", n: "y" };

export function readHeading(text: string): Heading {
  const words = wordsOf(text.replace(/^([xyz])([cdmk]?m|ft)$/i, "$1 $2").replace(/([([_])in\b[)\]]?$/i, "$1inch"));
  const unit = words.length > 1 ? words.findLast((word) => Object.hasOwn(METRES_IN, word)) : undefined;
  const named = words.filter((word) => word !== unit && word !== "in" && word !== "utm");
  const axis = AXES.find(([, pattern]) => named.some((word) => pattern.test(word)))?.[0];
  if (axis || named.length !== 1) return { axis, unit, isPlain: named.length === 1 };
  return { axis: Object.hasOwn(INITIALS, named[0]) ? INITIALS[named[0]] : undefined, unit, isPlain: false };
}

/** In lower case, and split where camelCase or punctuation parts them. */
export function wordsOf(text: string): string[] {
  const spaced = text
    .slice(0, 200)
    .normalize("NFKC")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2");
  return spaced.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
}
