import { showHint } from "../hud/notice.js";

const NO_LOCK_HINT = "The pointer cannot be captured here. Drag to look round.";

/** Locks the pointer to the canvas on a click. Where that is refused, as a sandboxed frame may, it says so once. */
export function lockPointerOnClick(canvas: HTMLCanvasElement, signal: AbortSignal): void {
  // Once a lock has worked, a refusal is only the browser's short wait after Esc, and needs no hint.
  let shouldExplain = true;

  function onRefused(): void {
    if (shouldExplain) showHint(NO_LOCK_HINT);
    shouldExplain = false;
  }

  async function requestLock({ pointerType }: PointerEvent): Promise<void> {
    if (pointerType === "touch") return;
    try {
      await canvas.requestPointerLock();
    } catch {
      onRefused();
    }
  }

  function onLockChange(): void {
    shouldExplain = false;
  }

  canvas.addEventListener("pointerup", requestLock, { signal });
  document.addEventListener("pointerlockchange", onLockChange, { signal });
  // Older browsers return no promise, and report a refusal only by this event.
  document.addEventListener("pointerlockerror", onRefused, { signal });
}
