import { element } from "../page.js";

/** Shows a result or an error in the middle of the screen. */
export const showMessage = createNotice("message");
/** Shows a reminder of the controls at the foot of the screen. */
export const showHint = createNotice("hint");

/** Returns a function that puts text in an element, and clears the element once there has been time to read it. */
function createNotice(id: string): (text: string) => void {
  let timer: number | undefined;
  return (text) => {
    element(id).textContent = text;
    clearTimeout(timer);
    timer = window.setTimeout(() => element(id).replaceChildren(), 4000 + 90 * text.length);
  };
}
