/** The ECS components of an animal, each a set of arrays indexed by entity. Saves store the fields by name. */
export type FaunaComponents = {
  /** What a view needs in order to draw an animal. */
  Animal: {
    /** An index into the world's species: the built-in ones, and then the level's own. */
    species: Uint16Array;
    /** Radians from −π to π. The animal faces (sin heading, 0, cos heading). */
    heading: Float32Array;
    /** Radians, nose up. */
    pitch: Float32Array;
    /** Radians, leaning toward increasing heading. */
    bank: Float32Array;
    /** The scale to draw it at: its species' `look.scale`, give or take 12%. */
    size: Float32Array;
    /** The position in the animation cycle (a wing beat, tail swing or stride), in radians from 0 to 2π. */
    phase: Float32Array;
    /** The cycle's amplitude: 0 when gliding or standing, 1 for a full beat or stride, and up to 2 at a run. */
    effort: Float32Array;
    /** A pose blend: 0 normally, 1 with the head lowered or the wings folded, and 2 for a bird on its feet. */
    posture: Float32Array;
  };
  /**
   * The animal's own motion: forward `speed` and `climb` in m/s, and the rates of its heading (`turn`) and animation
   * phase (`beat`) in rad/s. `Velocity` adds wind and slope to this.
   */
  Motion: { speed: Float32Array; climb: Float32Array; turn: Float32Array; beat: Float32Array };
  /** The wind, in m/s, that a flyer sampled at its last steering decision. */
  Drift: { x: Float32Array; z: Float32Array };
  /** The heading, speed and climb that the animal last decided on, and is easing toward. */
  Intent: { heading: Float32Array; speed: Float32Array; climb: Float32Array };
  /** The position that the animal stays near. */
  Home: { x: Float64Array; y: Float64Array; z: Float64Array };
  /** The target of the current activity: a sapling, a school of prey, a landing spot or a threat. */
  Aim: { x: Float64Array; y: Float64Array; z: Float64Array };
  /** The state that behaviours keep from one steering decision to the next. */
  Mind: {
    /** The entity that leads its group, which may be itself. Animals with one leader are one group. */
    leader: Uint32Array;
    /** The current state, such as roaming or fleeing, as an index into `ACTIVITIES`. */
    activity: Uint8Array;
    /** Seconds until the current activity times out. */
    patience: Float32Array;
    /** Seconds until it next feeds or hunts, and until it next rests. */
    untilMeal: Float32Array;
    untilRest: Float32Array;
    /** Seconds for which the animal holds its course, to get clear of something that it bumped into. */
    detour: Float32Array;
    /** The wander behaviour's target on its circle. */
    wanderX: Float32Array;
    wanderZ: Float32Array;
    /** The index of the next waypoint of the follow-path behaviour. */
    waypoint: Uint16Array;
    /** To detect a stuck animal: where it last made progress, and the seconds that it has roamed near there since. */
    markX: Float64Array;
    markZ: Float64Array;
    stalled: Float32Array;
    /** The tree species of the seed that it carries, plus 1, or 0 for none, and the seconds until the seed drops. */
    seed: Uint8Array;
    untilSown: Float32Array;
  };
};

export function createFaunaComponents(): FaunaComponents {
  const floats = (): Float32Array => new Float32Array(0);
  const positions = (): FaunaComponents["Home"] => ({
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
    Home: positions(),
    Aim: positions(),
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
