import { element } from "../page.js";

export const say = createNotice("message");
export const hint = createNotice("hint");

/** A line of text that stays long enough to be read, then clears itself. */
function createNotice(id: string): (text: string) => void {
  let timer: number | undefined;
  return (text) => {
    element(id).textContent = text;
    clearTimeout(timer);
    timer = window.setTimeout(() => element(id).replaceChildren(), 4000 + 90 * text.length);
  };
}
