import type { Island } from "skerry";
import type { Pose } from "../modes/mode.js";
import { recall, remember } from "../preferences.js";
import { hearGull, listenAt } from "./soundscape.js";
import { Voices } from "./voices.js";

const LISTEN_SECONDS = 0.2;
/** Gulls that are given the chance to cry in a second, and the faintest cry that is worth making. */
const CRIES = 0.9;
const FAINTEST = 0.04;

/** The island's sound. It starts after the first click or key, as browsers ask, and rests while the page is hidden. */
export class Sound {
  private readonly island: Island;
  private playing: { readonly context: AudioContext; readonly voices: Voices } | undefined;
  private isWanted = recall("sound") !== "off";
  private readonly last = { x: 0, y: 0, z: 0, seconds: 0 };

  constructor(island: Island, signal: AbortSignal) {
    this.island = island;
    for (const name of ["pointerup", "keydown"]) addEventListener(name, () => this.follow(true), { signal });
    document.addEventListener("visibilitychange", () => this.follow(false), { signal });
    signal.addEventListener("abort", () => this.playing?.context.close());
  }

  get isOn(): boolean {
    return this.isWanted;
  }

  set isOn(isOn: boolean) {
    this.isWanted = isOn;
    remember("sound", isOn ? "on" : "off");
    this.follow(false);
  }

  update(pose: Pose, seconds: number, isPaused: boolean): void {
    const { island, playing, last } = this;
    last.seconds += seconds;
    if (playing?.context.state !== "running" || last.seconds < LISTEN_SECONDS) return;
    const speed = Math.hypot(pose.x - last.x, pose.y - last.y, pose.z - last.z) / last.seconds;
    // Anything faster is a jump to another view.
    playing.voices.play(listenAt(island, pose, speed < 150 ? speed : 0), island.time);
    const gull = !isPaused && Math.random() < CRIES * LISTEN_SECONDS && hearGull(island, pose, Math.random());
    if (gull && gull.level > FAINTEST) playing.voices.cry(gull);
    Object.assign(last, { x: pose.x, y: pose.y, z: pose.z, seconds: 0 });
  }

  private follow(mayStart: boolean): void {
    const isHeard = this.isWanted && !document.hidden;
    if (isHeard && mayStart && !this.playing && typeof AudioContext !== "undefined") {
      const context = new AudioContext();
      this.playing = { context, voices: new Voices(context) };
    }
    this.playing?.context[isHeard ? "resume" : "suspend"]().catch(() => {});
  }
}
