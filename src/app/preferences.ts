// A browser may refuse storage, and the app then only forgets.

export function loadPreference(name: string): string | undefined {
  try {
    return localStorage.getItem(`skerry:${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function savePreference(name: string, value: string): void {
  try {
    localStorage.setItem(`skerry:${name}`, value);
  } catch {}
}
