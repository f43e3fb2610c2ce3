import { button, createElement, row } from "../dom.js";

const MILLISECONDS_PER_TICK = 90;

export interface Timeline {
  readonly element: HTMLElement;
  readonly tick: number;
  /** Sets the last tick, and how a tick is labelled. */
  setLength(ticks: number, describe: (tick: number) => string): void;
}

/** A slider for scrubbing through a simulation's ticks, with a button that plays them. */
export function createTimeline(onMove: () => void): Timeline {
  const slider = createElement("input", {
    type: "range",
    min: "0",
    max: "50",
    value: "0",
    ariaLabel: "Tick",
    oninput: () => move(),
  });
  const label = createElement("output");
  const run = button("Run", () => (timer === undefined ? start() : stop()));
  let describe = (tick: number): string => String(tick);
  let timer: number | undefined;

  function move(): void {
    label.value = describe(slider.valueAsNumber);
    onMove();
  }

  function start(): void {
    if (slider.value === slider.max) slider.value = "0";
    run.textContent = "Stop";
    timer = window.setInterval(() => {
      slider.stepUp();
      move();
      if (slider.value === slider.max) stop();
    }, MILLISECONDS_PER_TICK);
  }

  function stop(): void {
    clearInterval(timer);
    timer = undefined;
    run.textContent = "Run";
  }

  return {
    element: Object.assign(row(run, slider, label), { id: "timeline" }),
    get tick(): number {
      return slider.valueAsNumber;
    },
    setLength(ticks, describeTick): void {
      slider.max = String(ticks);
      describe = describeTick;
      label.value = describe(slider.valueAsNumber);
    },
  };
}
