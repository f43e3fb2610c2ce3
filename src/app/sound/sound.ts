import type { Island } from "skerry";
import type { Pose } from "../modes/mode.js";
import { loadPreference, savePreference } from "../preferences.js";
import { pickGullCall, soundscapeAt } from "./soundscape.js";
import { Synthesiser } from "./synthesiser.js";

const UPDATE_INTERVAL_SECONDS = 0.2;
/** How often, on average, a random gull is picked to call. */
const GULL_CALLS_PER_SECOND = 0.9;
/** A quieter call than this, from 0 to 1, is not played. */
const MIN_CALL_LEVEL = 0.04;

interface AudioOutput {
  readonly context: AudioContext;
  readonly synthesiser: Synthesiser;
}

/** Ambient sound. It starts after the first click or key, as browsers require, and pauses while the page is hidden. */
export class Sound {
  private readonly island: Island;
  private audio: AudioOutput | undefined;
  private isEnabled = loadPreference("sound") !== "off";
  /** The listener's position at the last update, and the seconds since. */
  private readonly lastUpdate = { x: 0, y: 0, z: 0, seconds: 0 };

  constructor(island: Island, signal: AbortSignal) {
    this.island = island;
    for (const name of ["pointerup", "keydown"]) addEventListener(name, () => this.syncAudioContext(true), { signal });
    document.addEventListener("visibilitychange", () => this.syncAudioContext(false), { signal });
    signal.addEventListener("abort", () => this.audio?.context.close().catch(() => {}));
  }

  get isOn(): boolean {
    return this.isEnabled;
  }

  set isOn(isOn: boolean) {
    this.isEnabled = isOn;
    savePreference("sound", isOn ? "on" : "off");
    this.syncAudioContext(false);
  }

  update(pose: Pose, seconds: number, isPaused: boolean): void {
    const { island, audio, lastUpdate } = this;
    lastUpdate.seconds += seconds;
    if (audio?.context.state !== "running" || lastUpdate.seconds < UPDATE_INTERVAL_SECONDS) return;
    const speed = Math.hypot(pose.x - lastUpdate.x, pose.y - lastUpdate.y, pose.z - lastUpdate.z) / lastUpdate.seconds;
    // Over 150 m/s, the camera has jumped to another viewpoint, which should make no wind noise.
    audio.synthesiser.update(soundscapeAt(island, pose, speed < 150 ? speed : 0), island.time);
    const gull =
      !isPaused &&
      Math.random() < GULL_CALLS_PER_SECOND * UPDATE_INTERVAL_SECONDS &&
      pickGullCall(island, pose, Math.random());
    if (gull && gull.level > MIN_CALL_LEVEL) audio.synthesiser.playGullCall(gull);
    Object.assign(lastUpdate, { x: pose.x, y: pose.y, z: pose.z, seconds: 0 });
  }

  /** Resumes or suspends the audio. `mayStart` is true during a user gesture, when a context may be created. */
  private syncAudioContext(mayStart: boolean): void {
    const shouldPlay = this.isEnabled && !document.hidden;
    if (shouldPlay && mayStart) this.audio ??= startAudio();
    this.audio?.context[shouldPlay ? "resume" : "suspend"]().catch(() => {});
  }
}

/** Returns undefined where Web Audio is missing or refused, which leaves the game silent. */
function startAudio(): AudioOutput | undefined {
  try {
    const context = new AudioContext();
    return { context, synthesiser: new Synthesiser(context) };
  } catch {
    return undefined;
  }
}
