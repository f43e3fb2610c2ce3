/** XML has no way to write control characters, so they are left out. */
export function escapeText(text: string): string {
  return text.replace(/[\p{Cc}\ufffe\uffff]/gu, "").replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
