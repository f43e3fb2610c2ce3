/** Bytes 128 to 159 of Windows-1252, which some versions of Node decode as control characters. */
const WINDOWS_1252_EXTRAS = "€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";

/** Text as people save it: UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252. */
export function decodeText(input: string | Uint8Array): string {
  const text = typeof input === "string" ? input : decodeBytes(input);
  return text.replace(/^\uFEFF+/, "");
}

/** Whether `decodeText` has to guess that it is Windows-1252. */
export function isLegacyEncoding(input: string | Uint8Array): boolean {
  return typeof input !== "string" && decodeUnicode(input) === undefined;
}

function decodeBytes(bytes: Uint8Array): string {
  return (
    decodeUnicode(bytes) ??
    new TextDecoder("windows-1252")
      .decode(bytes)
      .replace(/[\x80-\x9f]/g, (mark) => WINDOWS_1252_EXTRAS[mark.charCodeAt(0) - 128])
  );
}

function decodeUnicode(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  // Without a mark, UTF-16 gives itself away by the zero byte beside an ASCII first character.
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0))
    return new TextDecoder("utf-16le").decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0))
    return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** "line 3, column 7", both counted from 1. It makes no list of the lines, since there may be millions. */
export function describePosition(text: string, offset: number): string {
  let line = 1;
  let start = 0;
  for (let at = 0; at < offset; at++) {
    if (text[at] !== "\n" && (text[at] !== "\r" || text[at + 1] === "\n")) continue;
    line++;
    start = at + 1;
  }
  return `line ${line}, column ${offset - start + 1}`;
}
