import { deflateSync } from "fflate";
import { messageOf, SkerryError } from "../../core/errors.js";
import { crc32 } from "../crc32.js";
import { inflateUpTo, MAX_DEFLATE_RATIO } from "../inflate.js";
import { MAX_CONTENT_BYTES, packContents, unpackContents } from "./contents.js";

export const SAVE_VERSION = 1;

/** Like PNG's, it is changed by anything that treats the file as text. */
const SIGNATURE = Uint8Array.from("\x89SKERRY\r\n\x1a\n\0", (letter) => letter.charCodeAt(0));
/** Where each little-endian word of the header is. The checksum covers all that follows it. */
const [VERSION, CHECKSUM, FILE_LENGTH, CONTENT_LENGTH, BODY] = [12, 16, 20, 24, 28];

/** By the letters of its signature alone, so that one with damaged line endings is still known. */
export function isSaveFile(file: Uint8Array): boolean {
  return SIGNATURE.subarray(0, 7).every((byte, at) => file[at] === byte);
}

export function writeSaveFile(state: unknown): Uint8Array {
  const contents = packContents(state);
  const body = deflateSync(contents, { level: 3 });
  const file = new Uint8Array(BODY + body.length);
  const header = new DataView(file.buffer);
  file.set(SIGNATURE);
  file.set(body, BODY);
  header.setUint32(VERSION, SAVE_VERSION, true);
  header.setUint32(FILE_LENGTH, file.length, true);
  header.setUint32(CONTENT_LENGTH, contents.length, true);
  header.setUint32(CHECKSUM, crc32(file.subarray(FILE_LENGTH)), true);
  return file;
}

export function readSaveFile(file: Uint8Array): unknown {
  const length = checkHeader(file);
  try {
    const contents = new Uint8Array(length);
    if (inflateUpTo(length, file.subarray(BODY), "bare", contents) !== length) throw new Error("its length is wrong");
    return unpackContents(contents);
  } catch (error) {
    return refuse(`The save is not one that Skerry wrote: ${messageOf(error).slice(0, 80)}.`);
  }
}

/** Returns the length of the contents. */
function checkHeader(file: Uint8Array): number {
  const matches = (end: number): boolean => file.subarray(0, end).every((byte, at) => byte === SIGNATURE[at]);
  if (file.length === 0) refuse("The save is empty. Use an earlier copy.");
  if (!matches(SIGNATURE.length)) {
    refuse(
      new TextDecoder().decode(file.subarray(0, 16)).replaceAll("\0", "").includes("SKERRY")
        ? "The save has been stored as text, which has damaged it. Keep the bytes of save() as they are."
        : "This is not a Skerry save. If it is a level, give it to parseLevel.",
    );
  }
  if (file.length < BODY) refuse(`The save is truncated: it ends after ${file.length} bytes. Use an earlier copy.`);
  const word = (at: number): number => new DataView(file.buffer, file.byteOffset).getUint32(at, true);
  if (word(VERSION) > SAVE_VERSION) {
    const cause = `it is version ${word(VERSION)}, and this Skerry reads up to version ${SAVE_VERSION}`;
    throw new SkerryError("unsupported-file", `The save is from a newer Skerry: ${cause}. Update Skerry to open it.`);
  }
  if (file.length < word(FILE_LENGTH))
    refuse(`The save is truncated: it has ${file.length} of its ${word(FILE_LENGTH)} bytes. Use an earlier copy.`);
  if (word(VERSION) === 0 || crc32(file.subarray(FILE_LENGTH)) !== word(CHECKSUM))
    refuse("The save is damaged: its checksum does not match. Use an earlier copy.");
  if (word(CONTENT_LENGTH) > Math.min(MAX_CONTENT_BYTES, MAX_DEFLATE_RATIO * file.length))
    throw new SkerryError("limit-exceeded", "The save claims more than it could hold, or than the limit of 1 GB.");
  return word(CONTENT_LENGTH);
}

function refuse(message: string): never {
  throw new SkerryError("invalid-file", message);
}
