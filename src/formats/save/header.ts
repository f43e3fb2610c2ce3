import { SkerryError } from "../../core/errors.js";
import { crc32 } from "../crc32.js";
import { MAX_DEFLATE_RATIO } from "../inflate.js";
import { MAX_CONTENT_BYTES } from "./contents.js";

/** Like PNG's signature, it is changed by anything that treats the file as text. */
const SIGNATURE = Uint8Array.from("\x89SKERRY\r\n\x1a\n\0", (letter) => letter.charCodeAt(0));
/** The byte offset of each little-endian 32-bit word. */
const OFFSET = { version: 12, checksum: 16, fileLength: 20, contentLength: 24 };
export const HEADER_BYTES = 28;

export interface Header {
  readonly version: number;
  /** Bytes, before compression. */
  readonly contentLength: number;
}

/** Looks only at the letters of the signature, so that a save with damaged line endings is still known as one. */
export function isSaveFile(file: Uint8Array): boolean {
  return SIGNATURE.subarray(0, 7).every((byte, at) => file[at] === byte);
}

/** Fills in the start of a file whose body is already in place. */
export function writeHeader(file: Uint8Array, { version, contentLength }: Header): void {
  const view = new DataView(file.buffer, file.byteOffset);
  file.set(SIGNATURE);
  view.setUint32(OFFSET.version, version, true);
  view.setUint32(OFFSET.fileLength, file.length, true);
  view.setUint32(OFFSET.contentLength, contentLength, true);
  view.setUint32(OFFSET.checksum, checksumOf(file, version), true);
}

/** Refuses a file that is not a whole, undamaged save of a version up to `latestVersion`. */
export function readHeader(file: Uint8Array, latestVersion: number): Header {
  if (file.length === 0) throwSaveError("The save is empty. Use an earlier copy.");
  if (!file.subarray(0, SIGNATURE.length).every((byte, at) => byte === SIGNATURE[at])) {
    throwSaveError(
      new TextDecoder().decode(file.subarray(0, 16)).replaceAll("\0", "").includes("SKERRY")
        ? "The save has been stored as text, which has damaged it. Keep the bytes of save() as they are."
        : "This is not a Skerry save. If it is a level, give it to parseLevel.",
    );
  }
  if (file.length < HEADER_BYTES)
    throwSaveError(`The save is truncated: it ends after ${file.length} bytes. Use an earlier copy.`);
  const wordAt = (offset: number): number => new DataView(file.buffer, file.byteOffset).getUint32(offset, true);
  const [version, checksum, fileLength, contentLength] = Object.values(OFFSET).map(wordAt);
  if (version > latestVersion) {
    const cause = `it is version ${version}, and this Skerry reads up to version ${latestVersion}`;
    throw new SkerryError("unsupported-file", `The save is from a newer Skerry: ${cause}. Update Skerry to open it.`);
  }
  if (file.length < fileLength)
    throwSaveError(`The save is truncated: it has ${file.length} of its ${fileLength} bytes. Use an earlier copy.`);
  if (version === 0 || checksumOf(file, version) !== checksum)
    throwSaveError("The save is damaged: its checksum does not match. Use an earlier copy.");
  if (contentLength > Math.min(MAX_CONTENT_BYTES, MAX_DEFLATE_RATIO * file.length))
    throw new SkerryError("limit-exceeded", "The save claims more than it could hold, or than the limit of 1 GB.");
  return { version, contentLength };
}

/** CRC-32 of all that follows the checksum. The version is mixed in, as a damaged one would run wrong migrations. */
function checksumOf(file: Uint8Array, version: number): number {
  return (crc32(file.subarray(OFFSET.fileLength)) ^ (version - 1)) >>> 0;
}

export function throwSaveError(message: string): never {
  throw new SkerryError("invalid-file", message);
}
