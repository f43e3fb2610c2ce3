const SANDBOX_MESSAGE = "If no file arrives, this site blocks downloads. Open Skerry in a tab of its own.";

/**
 * Saves a file to the user's disk. A sandboxed frame may block the download silently, so `showMessage` is given a
 * warning wherever the page could be sandboxed.
 */
export function download(name: string, contents: string | Uint8Array, showMessage: (text: string) => void): void {
  const href = URL.createObjectURL(new Blob([contents as BlobPart], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  if (window.top !== window || window.origin === "null") showMessage(SANDBOX_MESSAGE);
}

/** Reduces a name to letters, digits and hyphens, which every file system accepts. */
export function toFileName(name: string): string {
  return (
    name
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu)
      ?.join("-")
      .slice(0, 60) ?? "level"
  );
}
