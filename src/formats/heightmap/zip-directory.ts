import { decodeText } from "../../core/text.js";
import { dataViewOf } from "./bytes.js";
import { damagedFileError, UNPACK_REMEDY, unsupportedFileError } from "./errors.js";
import type { HeightmapFile } from "./heightmap.js";

// The byte offsets of the fields in each record, as in PKWARE's APPNOTE.TXT. `bytes` is the size of the fixed part.
const END_OF_CENTRAL_DIRECTORY = { entryCount: 10, directoryOffset: 16, bytes: 22 } as const;
const CENTRAL_HEADER = {
  flags: 8,
  compressionMethod: 10,
  crc32: 16,
  compressedSize: 20,
  uncompressedSize: 24,
  nameLength: 28,
  extraLength: 30,
  commentLength: 32,
  localHeaderOffset: 42,
  bytes: 46,
} as const;
const LOCAL_HEADER = { nameLength: 26, extraLength: 28, bytes: 30 } as const;

const END_OF_CENTRAL_DIRECTORY_SIGNATURE = 0x06054b50;
const CENTRAL_HEADER_SIGNATURE = 0x02014b50;
const ENCRYPTED_FLAG = 1;
const MAX_COMMENT_BYTES = 0xffff;
/** Stands in for a size or an offset whose real value is in a Zip64 record. */
const ZIP64_PLACEHOLDER = 0xffffffff;

/** A file or a folder in a ZIP archive. */
export interface ZipEntry {
  readonly path: string;
  readonly encrypted: boolean;
  /** The compression method's code. */
  readonly method: number;
  /** The CRC-32 of the uncompressed data. */
  readonly checksum: number;
  readonly uncompressedSize: number;
  readonly compressed: Uint8Array;
}

/**
 * Reads a ZIP archive's central directory, and inflates nothing. fflate's own reader is not used, because it pads or
 * truncates an entry to the size that the entry claims.
 */
export function listZipEntries(file: HeightmapFile): ZipEntry[] {
  const view = dataViewOf(file.bytes);
  const uint16 = (offset: number): number => view.getUint16(offset, true);
  const uint32 = (offset: number): number => view.getUint32(offset, true);
  const sizeOrOffset = (offset: number): number => {
    if (uint32(offset) === ZIP64_PLACEHOLDER) throw unsupportedFileError(file, "a Zip64 archive", UNPACK_REMEDY);
    return uint32(offset);
  };
  const endRecord = findEndRecord(file, view);
  const entryCount = uint16(endRecord + END_OF_CENTRAL_DIRECTORY.entryCount);
  const entries: ZipEntry[] = [];
  let header = sizeOrOffset(endRecord + END_OF_CENTRAL_DIRECTORY.directoryOffset);
  while (entries.length < entryCount) {
    if (uint32(header) !== CENTRAL_HEADER_SIGNATURE) throw damagedFileError(file, "its list of files is broken");
    const localHeader = sizeOrOffset(header + CENTRAL_HEADER.localHeaderOffset);
    const dataStart =
      localHeader +
      LOCAL_HEADER.bytes +
      uint16(localHeader + LOCAL_HEADER.nameLength) +
      uint16(localHeader + LOCAL_HEADER.extraLength);
    const nameStart = header + CENTRAL_HEADER.bytes;
    const nameEnd = nameStart + uint16(header + CENTRAL_HEADER.nameLength);
    entries.push({
      path: decodeText(file.bytes.subarray(nameStart, nameEnd)),
      encrypted: (uint16(header + CENTRAL_HEADER.flags) & ENCRYPTED_FLAG) !== 0,
      method: uint16(header + CENTRAL_HEADER.compressionMethod),
      checksum: uint32(header + CENTRAL_HEADER.crc32),
      uncompressedSize: sizeOrOffset(header + CENTRAL_HEADER.uncompressedSize),
      compressed: file.bytes.subarray(dataStart, dataStart + sizeOrOffset(header + CENTRAL_HEADER.compressedSize)),
    });
    header = nameEnd + uint16(header + CENTRAL_HEADER.extraLength) + uint16(header + CENTRAL_HEADER.commentLength);
  }
  return entries;
}

/** The end-of-central-directory record may be followed by a comment, so it is searched for backwards. */
function findEndRecord(file: HeightmapFile, view: DataView): number {
  const last = view.byteLength - END_OF_CENTRAL_DIRECTORY.bytes;
  for (let at = last; at >= Math.max(0, last - MAX_COMMENT_BYTES); at--) {
    if (view.getUint32(at, true) === END_OF_CENTRAL_DIRECTORY_SIGNATURE) return at;
  }
  throw damagedFileError(file, "its list of files is missing");
}
