// The player's choices, such as the graphics quality, kept in localStorage.

/** Choices that the browser refused to store, as it does in a sandboxed frame. They last until the page closes. */
const unstored = new Map<string, string>();

export function loadPreference(name: string): string | undefined {
  try {
    return unstored.get(name) ?? localStorage.getItem(`skerry:${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function savePreference(name: string, value: string): void {
  try {
    localStorage.setItem(`skerry:${name}`, value);
    unstored.delete(name);
  } catch {
    unstored.set(name, value);
  }
}
