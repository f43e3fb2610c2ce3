const RADIANS_PER_PIXEL = 0.0024;

/** Keyboard and mouse. Keys go by their place on the keyboard, so WASD works on any layout. */
export class Controls {
  private readonly held = new Set<string>();
  /** Keys that went down since the last frame. A tap shorter than a frame still counts for one. */
  private readonly tapped = new Set<string>();
  private readonly actions = new Map<string, () => void>();
  /** Radians that the mouse has moved to the right and down since the last frame. */
  readonly look = { right: 0, down: 0 };

  constructor(canvas: HTMLCanvasElement, signal: AbortSignal) {
    const options = { signal };
    addEventListener("keydown", (event) => this.press(event), options);
    addEventListener("keyup", ({ code }) => this.held.delete(code), options);
    addEventListener("blur", () => this.held.clear(), options);
    // Where the pointer cannot be locked, dragging looks round.
    canvas.addEventListener("click", () => canvas.requestPointerLock?.()?.catch(() => {}), options);
    canvas.addEventListener(
      "pointermove",
      (event) => {
        if (document.pointerLockElement !== canvas && event.buttons === 0) return;
        this.look.right += event.movementX * RADIANS_PER_PIXEL;
        this.look.down += event.movementY * RADIANS_PER_PIXEL;
      },
      options,
    );
  }

  onPress(code: string, action: () => void): void {
    this.actions.set(code, action);
  }

  get forward(): number {
    return this.any("KeyW", "ArrowUp") - this.any("KeyS", "ArrowDown");
  }

  get right(): number {
    return this.any("KeyD", "ArrowRight") - this.any("KeyA", "ArrowLeft");
  }

  get up(): number {
    return this.any("Space") - this.any("KeyC");
  }

  get sprint(): boolean {
    return this.any("ShiftLeft", "ShiftRight") > 0;
  }

  endFrame(): void {
    this.tapped.clear();
    this.look.right = 0;
    this.look.down = 0;
  }

  private any(...codes: string[]): number {
    return Number(codes.some((code) => this.held.has(code) || this.tapped.has(code)));
  }

  private press(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    // A focused control keeps the keys that work it.
    const isOnControl = event.target instanceof Element && event.target.matches("button, input, select");
    if (isOnControl && /^(Space|Arrow)/.test(event.code)) return;
    this.held.add(event.code);
    this.tapped.add(event.code);
    if (!event.repeat) this.actions.get(event.code)?.();
  }
}
