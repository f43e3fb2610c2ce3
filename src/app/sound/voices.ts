import type { Heard, Soundscape } from "./soundscape.js";

const LOOP_SECONDS = 5;
/** Seconds in which a voice follows a change. */
const EASE = 0.25;
/** Seconds from one breaker to the next. */
const BREAKERS = 6.25;

type Voice = (heard: Heard, pitch: number, loudness?: number) => void;

/** All that is heard, made from noise and oscillators. */
export class Voices {
  private readonly context: BaseAudioContext;
  private readonly muffle: BiquadFilterNode;
  private readonly voices: Record<"wind" | "surf" | "roar" | "crackle" | "rain", Voice>;

  constructor(context: BaseAudioContext) {
    this.context = context;
    this.muffle = new BiquadFilterNode(context, { type: "lowpass", frequency: 12_000 });
    this.muffle.connect(context.destination);
    const [rush, hiss, crackle] = [rushing(), () => 2 * Math.random() - 1, crackling()].map((next) =>
      this.record(next),
    );
    this.voices = {
      wind: this.loop(rush, "bandpass", 0.55),
      surf: this.loop(rush, "lowpass", 0.4),
      roar: this.loop(rush, "lowpass", 0.45),
      crackle: this.loop(crackle, "highpass", 0.3),
      rain: this.loop(hiss, "bandpass", 0.05),
    };
  }

  /** `seconds` is the island's time, which the waves keep to. */
  play({ wind, surf, fire, rain, isUnderWater }: Soundscape, seconds: number): void {
    const { voices } = this;
    const breaking = (0.5 + 0.5 * Math.sin((2 * Math.PI * seconds) / BREAKERS)) ** 2;
    voices.wind(wind, 260 + 1100 * wind.level);
    voices.surf(surf, 500 + 1900 * breaking, 0.4 + 0.6 * breaking);
    voices.roar(fire, 240);
    voices.crackle(fire, 900);
    voices.rain(rain, 3800);
    this.muffle.frequency.setTargetAtTime(isUnderWater ? 320 : 12_000, this.context.currentTime, 0.05);
  }

  /** A gull's call: a few falling cries, each shorter than the last. */
  cry({ level, pan }: Heard): void {
    const { context } = this;
    const throat = new OscillatorNode(context, { type: "sawtooth" });
    const breath = new GainNode(context, { gain: 0 });
    const beak = new BiquadFilterNode(context, { type: "bandpass", frequency: 2300, Q: 2.5 });
    throat.connect(beak).connect(breath).connect(new StereoPannerNode(context, { pan })).connect(this.muffle);
    const pitch = 850 + 300 * Math.random();
    let time = context.currentTime;
    for (let left = 1 + 4 * Math.random(), length = 0.42; left >= 1; left--, length = Math.max(0.16, 0.6 * length)) {
      throat.frequency
        .setValueAtTime(0.8 * pitch, time)
        .exponentialRampToValueAtTime(1.3 * pitch, time + 0.15 * length);
      throat.frequency.exponentialRampToValueAtTime(0.75 * pitch, time + length);
      breath.gain.setValueAtTime(0, time).linearRampToValueAtTime(0.11 * level, time + 0.15 * length);
      breath.gain.linearRampToValueAtTime(0, time + length);
      time += length + 0.07;
    }
    throat.start();
    throat.stop(time);
  }

  private record(next: () => number): AudioBuffer {
    const { sampleRate } = this.context;
    const buffer = this.context.createBuffer(1, LOOP_SECONDS * sampleRate, sampleRate);
    const samples = buffer.getChannelData(0);
    for (let at = 0; at < samples.length; at++) samples[at] = next();
    return buffer;
  }

  private loop(buffer: AudioBuffer, type: BiquadFilterType, volume: number): Voice {
    const { context } = this;
    // Each at a rate of its own, so that the loops never come round together.
    const source = new AudioBufferSourceNode(context, { buffer, loop: true, playbackRate: 0.85 + 0.3 * Math.random() });
    const [filter, gain, panner] = [
      new BiquadFilterNode(context, { type }),
      new GainNode(context, { gain: 0 }),
      new StereoPannerNode(context),
    ];
    source.connect(filter).connect(gain).connect(panner).connect(this.muffle);
    source.start();
    return ({ level, pan }, pitch, loudness = 1) => {
      gain.gain.setTargetAtTime(volume * level * loudness, context.currentTime, EASE);
      filter.frequency.setTargetAtTime(pitch, context.currentTime, EASE);
      panner.pan.setTargetAtTime(pan, context.currentTime, EASE);
    };
  }
}

/** Noise with most of its strength low down. */
function rushing(): () => number {
  let low = 0;
  return () => {
    const white = 2 * Math.random() - 1;
    low += 0.04 * (white - low);
    return 2.4 * low + 0.12 * white;
  };
}

/** Pops of all sizes, each dying away within a few milliseconds. */
function crackling(): () => number {
  let pop = 0;
  return () => {
    pop = Math.random() < 0.0008 ? Math.random() ** 4 : 0.992 * pop;
    return pop * (2 * Math.random() - 1);
  };
}
