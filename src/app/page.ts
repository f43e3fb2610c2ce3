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
