/** A line of text that clears itself. */
export function createNotice(target: HTMLElement, seconds: number): (text: string) => void {
  let timer: number | undefined;
  return (text) => {
    target.textContent = text;
    clearTimeout(timer);
    timer = window.setTimeout(() => target.replaceChildren(), 1000 * seconds);
  };
}
