export type FaunaComponents = {
  /** What a view needs in order to draw an animal. */
  Animal: {
    /** Its species' place among the built-in ones and then the level's own. */
    species: Uint16Array;
    /** Radians from −π to π. It faces (sin heading, 0, cos heading). */
    heading: Float32Array;
    /** Radians, nose up. */
    pitch: Float32Array;
    /** Radians, leaning toward increasing heading. */
    bank: Float32Array;
    /** Its scale: that of its species' look, give or take 12%. */
    size: Float32Array;
    /** Radians of the wing beat, tail swing or stride, from 0 to 2π. */
    phase: Float32Array;
    /** From 0, gliding or standing, to 1 for a full beat or stride. A runner's strides are up to twice that. */
    effort: Float32Array;
    /** From 0 to 1, with the head lowered or the wings folded, and on to 2 for a bird on its feet. */
    posture: Float32Array;
  };
  /** How it moves through its medium, each per second. `Velocity` adds wind and slope to this. */
  Motion: { speed: Float32Array; climb: Float32Array; turn: Float32Array; beat: Float32Array };
  /** The wind that a flyer felt at its last thought. */
  Drift: { x: Float32Array; z: Float32Array };
  /** The heading, speed and climb that it last decided on. */
  Intent: { heading: Float32Array; speed: Float32Array; climb: Float32Array };
  /** The place that it keeps near. */
  Home: { x: Float64Array; y: Float64Array; z: Float64Array };
  /** The place that its activity is about: a sapling, a school, a perch or a threat. */
  Aim: { x: Float64Array; y: Float64Array; z: Float64Array };
  /** What it remembers from one thought to the next. */
  Mind: {
    /** The entity that leads its group, which may be itself. Animals with one leader are one group. */
    leader: Uint32Array;
    /** An index into `ACTIVITIES`, and the seconds that it may go on for. */
    activity: Uint8Array;
    patience: Float32Array;
    /** Seconds until it next feeds or hunts, and until it next rests. */
    untilMeal: Float32Array;
    untilRest: Float32Array;
    /** Seconds for which it holds its course, to get clear of something it bumped into. */
    detour: Float32Array;
    wanderX: Float32Array;
    wanderZ: Float32Array;
    waypoint: Uint16Array;
    /** Where it was when it last got somewhere, and the seconds that it has roamed since. */
    markX: Float64Array;
    markZ: Float64Array;
    stalled: Float32Array;
    /** The species of the seed that it carries, plus 1, and the seconds until it drops it. */
    seed: Uint8Array;
    untilSown: Float32Array;
  };
};

export function createFaunaComponents(): FaunaComponents {
  const floats = (): Float32Array => new Float32Array(0);
  const place = (): FaunaComponents["Home"] => ({
    x: new Float64Array(0),
    y: new Float64Array(0),
    z: new Float64Array(0),
  });
  return {
    Animal: {
      species: new Uint16Array(0),
      heading: floats(),
      pitch: floats(),
      bank: floats(),
      size: floats(),
      phase: floats(),
      effort: floats(),
      posture: floats(),
    },
    Motion: { speed: floats(), climb: floats(), turn: floats(), beat: floats() },
    Drift: { x: floats(), z: floats() },
    Intent: { heading: floats(), speed: floats(), climb: floats() },
    Home: place(),
    Aim: place(),
    Mind: {
      leader: new Uint32Array(0),
      activity: new Uint8Array(0),
      patience: floats(),
      untilMeal: floats(),
      untilRest: floats(),
      detour: floats(),
      wanderX: floats(),
      wanderZ: floats(),
      waypoint: new Uint16Array(0),
      markX: new Float64Array(0),
      markZ: new Float64Array(0),
      stalled: floats(),
      seed: new Uint8Array(0),
      untilSown: floats(),
    },
  };
}
