/** The element with an id. The page's HTML must have one. */
export function element<ElementType extends HTMLElement = HTMLElement>(id: string): ElementType {
  return document.getElementById(id) as ElementType;
}

export function describeError(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Calls `open` with the files that are chosen with the page's file picker, or dropped on the page. */
export function onFilesOpened(open: (files: readonly File[]) => void): void {
  const openIfAny = (files?: FileList | null): void => {
    if (files?.length) open([...files]);
  };
  const picker = element<HTMLInputElement>("files");
  picker.addEventListener("change", () => {
    openIfAny(picker.files);
    picker.value = "";
  });
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    openIfAny(event.dataTransfer?.files);
  });
}

/** Decodes UTF-8, UTF-16 with or without a byte order mark, or else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const utf16 = first === 0xff || second === 0 ? "utf-16le" : first === 0xfe || first === 0 ? "utf-16be" : undefined;
  try {
    return new TextDecoder(utf16, { fatal: utf16 === undefined }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** Gives the event loop a turn, so that the page stays responsive during long work. */
export function yieldToBrowser(): Promise<void> {
  return new Promise((resume) => setTimeout(resume));
}
