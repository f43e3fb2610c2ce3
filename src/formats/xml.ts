/** Escapes text for use between XML tags. XML cannot hold most control characters, so all are left out. */
export function escapeText(text: string): string {
  return text.replace(/[\p{Cc}\ufffe\uffff]/gu, "").replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}
