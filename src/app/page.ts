/** An element of the page. */
export function element<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

export function describeError(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Listens for files that are chosen with the page's picker, or dropped on it. */
export function onFiles(open: (files: readonly File[]) => void): void {
  const offer = (files?: FileList | null): void => {
    if (files?.length) open([...files]);
  };
  const picker = element<HTMLInputElement>("files");
  picker.addEventListener("change", () => {
    offer(picker.files);
    picker.value = "";
  });
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    offer(event.dataTransfer?.files);
  });
}

export function download(name: string, contents: string | Uint8Array): void {
  const href = URL.createObjectURL(new Blob([contents as BlobPart], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A level's name, as one that any disk will take. */
export function fileNameOf(name: string): string {
  return (
    name
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu)
      ?.join("-")
      .slice(0, 60) ?? "level"
  );
}

/** The text of a file in UTF-8, in UTF-16 with or without its mark, or else in Windows-1252. */
export function textOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const wide = first === 0xff || second === 0 ? "utf-16le" : first === 0xfe || first === 0 ? "utf-16be" : undefined;
  try {
    return new TextDecoder(wide, { fatal: wide === undefined }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
