import { type CreateOptions, type LevelInput, parseLevel } from "skerry";

const TEXTS = import.meta.glob<string>(["../../levels/*.json", "!**/*.schema.json"], {
  query: "?raw",
  import: "default",
  eager: true,
});
const OTHER_FILES = import.meta.glob<string>(["../../levels/**", "!../../levels/*.json"], {
  query: "?url",
  import: "default",
  eager: true,
});

/** No level is longer than this many bytes. */
const MOST_SEARCHED = 4 * 1024 * 1024;

/** A level, and the way to the files that it names. */
export interface Playable {
  readonly level: LevelInput;
  readonly readFile: CreateOptions["readFile"];
}

/** The text of each level in levels/, by the name of its file. */
export const LEVELS = new Map(Object.entries(TEXTS).map(([path, text]) => [path.replace(/.*\/|\.json$/g, ""), text]));

export function levelNamed(name: string): Playable {
  const text = LEVELS.get(name);
  if (text === undefined)
    throw new Error(`There is no level called "${name}". Try ${[...LEVELS.keys()].join(" or ")}.`);
  return { level: parseLevel(text), readFile: fetchFromLevels };
}

/** A level with the files that it names, or a heightmap alone. */
export async function levelFromFiles(files: readonly File[]): Promise<Playable> {
  const readFile = (path: string): Promise<ArrayBuffer> => {
    const name = path.replace(/.*[/\\]/, "").toLowerCase();
    const file = files.find((each) => each.name.toLowerCase() === name);
    if (!file) throw new Error("it was not among the files. Open it together with the level.");
    return file.arrayBuffer();
  };
  const level = await findLevel(files.filter(({ name }) => /\.jsonc?$/i.test(name)));
  if (level) return { level: parseLevel(await level.arrayBuffer()), readFile };
  if (files.length > 1) throw new Error("Open one heightmap, or one level together with the files that it names.");
  const [{ name }] = files;
  return {
    level: { name: name.slice(0, 200), terrain: { size: 2048, spacing: 2, heightmap: { file: name } } },
    readFile,
  };
}

/** A species is JSON too, but the level is the one that no other names. */
async function findLevel(files: readonly File[]): Promise<File | undefined> {
  const texts = await Promise.all(
    files.map(async (file) => (await file.slice(0, MOST_SEARCHED).text()).replaceAll("\0", "").toLowerCase()),
  );
  const isNamed = ({ name }: File, index: number): boolean =>
    texts.some((text, other) => other !== index && text.includes(name.toLowerCase()));
  return files.find((file, index) => !isNamed(file, index)) ?? files[0];
}

async function fetchFromLevels(path: string): Promise<ArrayBuffer> {
  const url = OTHER_FILES[`../../levels/${path.replace(/^\.\//, "")}`];
  if (url === undefined) throw new Error("there is no such file in levels/.");
  return (await fetch(url)).arrayBuffer();
}
