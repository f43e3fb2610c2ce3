export type FaunaComponents = {
  /** What a view needs in order to draw an animal. */
  Animal: {
    /** An index into `world.fauna.species`. */
    species: Uint16Array;
    /** Radians from −π to π. It faces (sin heading, 0, cos heading). */
    heading: Float32Array;
    /** Radians, nose up. */
    pitch: Float32Array;
    /** Radians, leaning toward increasing heading. */
    bank: Float32Array;
    /** Its own scale, near 1. */
    size: Float32Array;
    /** Radians of the wing beat, tail swing or stride, from 0 to 2π. */
    phase: Float32Array;
    /** From 0, gliding or standing, to 1 for a full beat or stride. */
    effort: Float32Array;
    /** From 0 to 1, with the head lowered. */
    grazing: Float32Array;
  };
  /** How it moves through its medium. `Velocity` adds wind and slope to this. */
  Motion: { speed: Float32Array; climb: Float32Array; turn: Float32Array };
  /** The heading, speed and climb that it last decided on. */
  Intent: { heading: Float32Array; speed: Float32Array; climb: Float32Array };
  /** The place that it keeps near. */
  Home: { x: Float64Array; y: Float64Array; z: Float64Array };
  /** What it remembers from one thought to the next. */
  Mind: {
    /** The entity that leads its group, which may be itself. Animals with one leader are one group. */
    leader: Uint32Array;
    wanderX: Float32Array;
    wanderZ: Float32Array;
    /** Seconds until it gets over a fright. */
    alarm: Float32Array;
    /** Seconds for which it holds its course, to get clear of something it bumped into. */
    detour: Float32Array;
    /** Seconds until it starts or stops feeding. */
    mealTimer: Float32Array;
    feeding: Uint8Array;
    escorting: Uint8Array;
  };
};

export function createFaunaComponents(): FaunaComponents {
  const floats = (): Float32Array => new Float32Array(0);
  return {
    Animal: {
      species: new Uint16Array(0),
      heading: floats(),
      pitch: floats(),
      bank: floats(),
      size: floats(),
      phase: floats(),
      effort: floats(),
      grazing: floats(),
    },
    Motion: { speed: floats(), climb: floats(), turn: floats() },
    Intent: { heading: floats(), speed: floats(), climb: floats() },
    Home: { x: new Float64Array(0), y: new Float64Array(0), z: new Float64Array(0) },
    Mind: {
      leader: new Uint32Array(0),
      wanderX: floats(),
      wanderZ: floats(),
      alarm: floats(),
      detour: floats(),
      mealTimer: floats(),
      feeding: new Uint8Array(0),
      escorting: new Uint8Array(0),
    },
  };
}
