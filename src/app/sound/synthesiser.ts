import type { SoundLevel, Soundscape } from "./soundscape.js";

const LOOP_SECONDS = 5;
/** The time constant with which a voice follows a change of volume, filter or pan. */
const SMOOTHING_SECONDS = 0.25;
/** The time from one breaking wave to the next. */
const WAVE_PERIOD_SECONDS = 6.25;

/** Sets the volume, pan and filter (in Hz) of one looping noise. `loudness` scales the volume. */
type Voice = (sound: SoundLevel, filterFrequency: number, loudness?: number) => void;

/** Synthesises the ambient sounds with Web Audio, from filtered noise and oscillators, so no audio files are needed. */
export class Synthesiser {
  private readonly context: BaseAudioContext;
  private readonly underwaterFilter: BiquadFilterNode;
  private readonly voices: Record<"wind" | "surf" | "roar" | "crackle" | "rain", Voice>;

  constructor(context: BaseAudioContext) {
    this.context = context;
    this.underwaterFilter = new BiquadFilterNode(context, { type: "lowpass", frequency: 12_000 });
    this.underwaterFilter.connect(context.destination);
    const [rumble, hiss, crackle] = [lowPassNoise(), () => 2 * Math.random() - 1, crackleNoise()].map((nextSample) =>
      this.createNoiseBuffer(nextSample),
    );
    this.voices = {
      wind: this.createVoice(rumble, "bandpass", 0.55),
      surf: this.createVoice(rumble, "lowpass", 0.4),
      roar: this.createVoice(rumble, "lowpass", 0.45),
      crackle: this.createVoice(crackle, "highpass", 0.3),
      rain: this.createVoice(hiss, "bandpass", 0.05),
    };
  }

  /** `seconds` is the simulation's time, which sets the rhythm of the waves. */
  update({ wind, surf, fire, rain, isUnderWater }: Soundscape, seconds: number): void {
    const { voices } = this;
    const waveStrength = (0.5 + 0.5 * Math.sin((2 * Math.PI * seconds) / WAVE_PERIOD_SECONDS)) ** 2;
    voices.wind(wind, 260 + 1100 * wind.level);
    voices.surf(surf, 500 + 1900 * waveStrength, 0.4 + 0.6 * waveStrength);
    voices.roar(fire, 240);
    voices.crackle(fire, 900);
    voices.rain(rain, 3800);
    this.underwaterFilter.frequency.setTargetAtTime(isUnderWater ? 320 : 12_000, this.context.currentTime, 0.05);
  }

  /** A gull's call is a few falling notes, each shorter than the last. */
  playGullCall({ level, pan }: SoundLevel): void {
    const { context } = this;
    const oscillator = new OscillatorNode(context, { type: "sawtooth" });
    const envelope = new GainNode(context, { gain: 0 });
    const formant = new BiquadFilterNode(context, { type: "bandpass", frequency: 2300, Q: 2.5 });
    oscillator
      .connect(formant)
      .connect(envelope)
      .connect(new StereoPannerNode(context, { pan }))
      .connect(this.underwaterFilter);
    const pitch = 850 + 300 * Math.random();
    let time = context.currentTime;
    for (
      let notesLeft = 1 + 4 * Math.random(), length = 0.42;
      notesLeft >= 1;
      notesLeft--, length = Math.max(0.16, 0.6 * length)
    ) {
      oscillator.frequency
        .setValueAtTime(0.8 * pitch, time)
        .exponentialRampToValueAtTime(1.3 * pitch, time + 0.15 * length);
      oscillator.frequency.exponentialRampToValueAtTime(0.75 * pitch, time + length);
      envelope.gain.setValueAtTime(0, time).linearRampToValueAtTime(0.11 * level, time + 0.15 * length);
      envelope.gain.linearRampToValueAtTime(0, time + length);
      time += length + 0.07;
    }
    oscillator.start();
    oscillator.stop(time);
  }

  private createNoiseBuffer(nextSample: () => number): AudioBuffer {
    const { sampleRate } = this.context;
    const buffer = this.context.createBuffer(1, LOOP_SECONDS * sampleRate, sampleRate);
    const samples = buffer.getChannelData(0);
    for (let index = 0; index < samples.length; index++) samples[index] = nextSample();
    return buffer;
  }

  private createVoice(buffer: AudioBuffer, type: BiquadFilterType, volume: number): Voice {
    const { context } = this;
    // Each voice plays at its own rate, so that the loops never repeat in step.
    const source = new AudioBufferSourceNode(context, { buffer, loop: true, playbackRate: 0.85 + 0.3 * Math.random() });
    const [filter, gain, panner] = [
      new BiquadFilterNode(context, { type }),
      new GainNode(context, { gain: 0 }),
      new StereoPannerNode(context),
    ];
    source.connect(filter).connect(gain).connect(panner).connect(this.underwaterFilter);
    source.start();
    return ({ level, pan }, filterFrequency, loudness = 1) => {
      gain.gain.setTargetAtTime(volume * level * loudness, context.currentTime, SMOOTHING_SECONDS);
      filter.frequency.setTargetAtTime(filterFrequency, context.currentTime, SMOOTHING_SECONDS);
      panner.pan.setTargetAtTime(pan, context.currentTime, SMOOTHING_SECONDS);
    };
  }
}

/** White noise through a one-pole low-pass filter, with a little of the white noise mixed back in. */
function lowPassNoise(): () => number {
  let low = 0;
  return () => {
    const white = 2 * Math.random() - 1;
    low += 0.04 * (white - low);
    return 2.4 * low + 0.12 * white;
  };
}

/** Pops of all sizes, each dying away within a few milliseconds. */
function crackleNoise(): () => number {
  let pop = 0;
  return () => {
    pop = Math.random() < 0.0008 ? Math.random() ** 4 : 0.992 * pop;
    return pop * (2 * Math.random() - 1);
  };
}
