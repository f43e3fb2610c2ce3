/** The last part of a path or a URL, in lower case and without any query string. */
export function baseNameOf(path: string): string {
  const withoutQuery = path.replace(/(\.\w+)\?.*$/, "$1");
  return withoutQuery.slice(withoutQuery.search(/[^/\\]*$/)).toLowerCase();
}

export function extensionOf(baseName: string): string {
  return /\.(\w+)$/.exec(baseName)?.[1] ?? "";
}
