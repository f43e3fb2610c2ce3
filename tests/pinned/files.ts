import { readdirSync, readFileSync } from "node:fs";

const FOLDER = "tests/pinned/files";

export const readPinned = (path) => readFileSync(`${FOLDER}/${path}`);

/** The names of the files of one kind, without their ending. */
export const pinnedNames = (kind, ending) =>
  readdirSync(`${FOLDER}/${kind}`).flatMap((file) => (file.endsWith(ending) ? file.slice(0, -ending.length) : []));

export const readFile = (path) => readPinned(`levels/${path}`);

/** Recorded from the release that it names. When a test of these fails, mend the code: the files are never rewritten. */
export const HASHES = JSON.parse(readPinned("hashes.json"));
