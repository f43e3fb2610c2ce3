import { decodeText } from "../../core/text.js";
import { viewOf } from "./bytes.js";
import type { HeightmapFile } from "./heightmap.js";
import { damaged, unsupported } from "./refusals.js";

const END_SIGNATURE = 0x06054b50;
const ENTRY_SIGNATURE = 0x02014b50;
const END_BYTES = 22;
const MAX_COMMENT_BYTES = 0xffff;
const SEE_ZIP64 = 0xffffffff;

export interface ZipEntry {
  readonly path: string;
  readonly encrypted: boolean;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly stream: Uint8Array;
}

/** Lists a zip without inflating it. fflate's own reader pads or cuts an entry to the size that it claims. */
export function listZip(file: HeightmapFile): ZipEntry[] {
  const view = viewOf(file.bytes);
  const short = (offset: number): number => view.getUint16(offset, true);
  const long = (offset: number): number => view.getUint32(offset, true);
  const sizeOrOffset = (offset: number): number => {
    if (long(offset) === SEE_ZIP64) throw unsupported(file, "a Zip64 archive", "Unpack it first");
    return long(offset);
  };
  const end = findEnd(file, view);
  const entries: ZipEntry[] = [];
  for (let at = sizeOrOffset(end + 16); entries.length < short(end + 10); ) {
    if (long(at) !== ENTRY_SIGNATURE) throw damaged(file, "its list of files is broken");
    const header = sizeOrOffset(at + 42);
    const start = header + 30 + short(header + 26) + short(header + 28);
    entries.push({
      path: decodeText(file.bytes.subarray(at + 46, at + 46 + short(at + 28))),
      encrypted: (short(at + 8) & 1) === 1,
      method: short(at + 10),
      checksum: long(at + 16),
      size: sizeOrOffset(at + 24),
      stream: file.bytes.subarray(start, start + sizeOrOffset(at + 20)),
    });
    at += 46 + short(at + 28) + short(at + 30) + short(at + 32);
  }
  return entries;
}

function findEnd(file: HeightmapFile, view: DataView): number {
  const last = view.byteLength - END_BYTES;
  for (let at = last; at >= Math.max(0, last - MAX_COMMENT_BYTES); at--) {
    if (view.getUint32(at, true) === END_SIGNATURE) return at;
  }
  throw damaged(file, "its list of files is missing");
}
