/** The forest's ECS components. Each field is an array, indexed by entity. */
export type ForestComponents = {
  /** A seed in the air. It also has `Position` and `Velocity`. */
  Seed: {
    /** An index into `forest.species`. */
    species: Uint8Array;
    /** Seconds since it left its tree. */
    age: Float32Array;
    /** How quickly it takes on the air's velocity, per second. */
    drag: Float32Array;
    /** The height of the ground or the water below it, when last measured. */
    floor: Float64Array;
    /** Its own fixed turbulence, in m/s, added to the wind. Without that no seed would ever go upwind. */
    eddyX: Float32Array;
    eddyZ: Float32Array;
    /** The velocity that drag pulls it toward: the wind, its eddy, its own steering and its lift. */
    airX: Float32Array;
    airY: Float32Array;
    airZ: Float32Array;
    /** The wander behaviour's target, as a point on a unit circle. */
    wanderX: Float32Array;
    wanderZ: Float32Array;
    /** 1 while a cannon-es body moves it. */
    hasBody: Uint8Array;
  };
  /** A standing tree, alive or dead. It also has `Position`, at its foot, and `Identity`. */
  Tree: {
    /** An index into `forest.species`. */
    species: Uint8Array;
    /** The forest years in which it sprouted, and in which it dies or, once dead, falls. */
    born: Float32Array;
    ends: Float32Array;
    /** Metres: at present, and when full grown. */
    height: Float32Array;
    fullHeight: Float32Array;
    /** Metres, and 0 once the tree is dead. */
    crownRadius: Float32Array;
  };
  /** Marks a tree that has not reached its full height. */
  Growing: Record<string, never>;
  /** Marks a dead tree that still stands. */
  Snag: Record<string, never>;
};

export function createForestComponents(): ForestComponents {
  const floats = (): Float32Array => new Float32Array(0);
  return {
    Seed: {
      species: new Uint8Array(0),
      age: floats(),
      drag: floats(),
      floor: new Float64Array(0),
      eddyX: floats(),
      eddyZ: floats(),
      airX: floats(),
      airY: floats(),
      airZ: floats(),
      wanderX: floats(),
      wanderZ: floats(),
      hasBody: new Uint8Array(0),
    },
    Tree: {
      species: new Uint8Array(0),
      born: floats(),
      ends: floats(),
      height: floats(),
      fullHeight: floats(),
      crownRadius: floats(),
    },
    Growing: {},
    Snag: {},
  };
}
