import { clamp, lerp } from "../../core/maths.js";
import { exp, log } from "../../core/portable-maths.js";
import { YEARS_PER_STEP } from "../generate-forest.js";
import { HECTARE } from "../placements/dither.js";
import type { ForestInput } from "../settings.js";
import type { SpeciesSettings } from "../species-schema.js";

/**
 * What makes a grown stand of trees regular or clustered. Lengths are in mean spacings between trees, so one pattern
 * does for every scale.
 */
export interface StandPattern {
  /** No seed sprouts this close to a tree. */
  readonly deadZone: number;
  /** How far shade reaches. Trees cluster only on smaller scales than this. */
  readonly range: number;
  /** The share of seeds that fall by their parent, and the radius that holds nine in ten of those. */
  readonly dropped: number;
  readonly dropRadius: number;
  /** The share of trees that drop them. */
  readonly mothers: number;
}

/** With wider dead zones than this, so few seeds find room that the trees only thin out. */
export const MAX_DEAD_ZONE = 0.84;
const MAX_DROPPED = 0.995;

/** The number of trees sown at the start, as a share of the final number. */
const FOUNDER_SHARE = 0.4;
/** Years, as are the next two. */
const LIFESPAN = 60;
const FIRST_SEED_AGE = 10;
/** By this age a stand no longer depends on where its first trees stood. */
const STAND_AGE = 280;
const MIN_SEEDS_PER_LIFE = 3.5;
const MAX_SEEDS_PER_LIFE = 120;
/** A tree is about this many spacings tall, within reason. */
const HEIGHT_IN_SPACINGS = 4.5;
/** Metres a second. */
const FALL_SPEED = 2.4;
/** Seeds that fly go at least this many spacings, so that they mix. */
const FLIGHT_IN_SPACINGS = 5;

/** Makes a pattern more regular or, for a negative `shift`, more clustered, by roughly that much in Clark–Evans R. */
export function shiftRegularity(pattern: StandPattern, shift: number): StandPattern {
  const { deadZone, dropped, dropRadius } = pattern;
  // Clusters are loosened before their trees are pushed apart, which would lose the close pairs.
  const widening = shift > 0 ? shift * Math.min(1, 1 - dropped + shift) : shift;
  return {
    ...pattern,
    deadZone: clamp(deadZone + 0.8 * widening, 0, MAX_DEAD_ZONE),
    dropped: clamp(1 - (1 - dropped) * exp(1.5 * shift), 0, MAX_DROPPED),
    dropRadius: clamp(dropRadius * exp(2 * shift), 1e-4, 6),
  };
}

/** The forest settings that grow a pattern, with a mean of `spacing` metres between trees. */
export function grownForest(pattern: StandPattern, spacing: number): ForestInput {
  const seedsEvery = (LIFESPAN - FIRST_SEED_AGE) / seedsPerLife(pattern.deadZone);
  const perSquareKilometre = 1e6 / (spacing * spacing);
  const species = speciesOf(pattern, spacing, seedsEvery);
  const flightSteps = 2 + (0.6 * heightOf(spacing)) / FALL_SPEED / 2;
  return {
    age: STAND_AGE,
    founders: roundSetting(FOUNDER_SHARE * perSquareKilometre),
    // The limit on seeds in the air for each km², high enough that no tree has to wait to release one.
    seedDensity: roundSetting((perSquareKilometre * flightSteps * YEARS_PER_STEP) / seedsEvery),
    species: [species],
  };
}

/** The forest settings of a plantation in rows. `jitter`, from 0 to 1, is how far trees stray from their grid. */
export function plantedForest(
  { jitter, staggered }: { jitter: number; staggered: boolean },
  spacing: number,
): ForestInput {
  const offspringPattern = { deadZone: 0.8, range: 2, dropped: 0, dropRadius: 1, mothers: 1 };
  const density = roundSetting(HECTARE / (spacing * spacing));
  return {
    age: 0,
    founders: 0,
    species: [speciesOf(offspringPattern, spacing, 2)],
    placements: [{ method: "rows", density, jitter: roundSetting(jitter), staggered, age: [20, 30] }],
  };
}

function speciesOf(
  { deadZone, range, dropped, dropRadius, mothers }: StandPattern,
  spacing: number,
  yearsBetweenSeeds: number,
): SpeciesSettings {
  const height = heightOf(spacing);
  // The integral of the shade kernel over this range, at one tree to each square spacing, with most trees grown.
  const meanShade = (0.8 * Math.PI * range * range) / 3;
  return {
    version: 1,
    name: "fitted",
    like: "pine",
    height: roundSetting(height),
    lifespan: LIFESPAN,
    // Dead trees fall at once.
    snag: 0,
    growth: { years: 20 },
    seeds: {
      fromAge: FIRST_SEED_AGE,
      every: roundSetting(yearsBetweenSeeds),
      fallSpeed: FALL_SPEED,
      // Turbulence, in m/s, strong enough to carry a seed `FLIGHT_IN_SPACINGS` while it falls.
      eddy: roundSetting(clamp((FLIGHT_IN_SPACINGS * spacing * FALL_SPEED) / (0.6 * height), 5, 1000)),
      dropped: roundSetting(dropped),
      mothers: roundSetting(mothers),
      // Seeds that all fell in their parent's dead zone would let the stand die out.
      dropRadius: roundSetting(Math.max(dropRadius, 4 * deadZone) * spacing),
    },
    competition: {
      deadZone: roundSetting(deadZone * spacing),
      range: roundSetting(range * spacing),
      inhibition: "summed",
      // Wide dead zones set the density by themselves, and shade would only loosen the stand.
      shadeTolerance: roundSetting(meanShade * lerp(1, 1.5, deadZone * deadZone)),
      sharpness: 0.85,
      // No tree dies of crowding.
      crownOverlap: 1,
    },
    habitat: { soil: [0.2, 1], moisture: [0, 1], altitude: [0, 1] },
  };
}

function heightOf(spacing: number): number {
  return clamp(HEIGHT_IN_SPACINGS * spacing, 0.1, 22);
}

/** Enough seeds for a few to miss every dead zone. The scaled-particle theory of hard discs gives the odds. */
function seedsPerLife(deadZone: number): number {
  const packingFraction = (Math.PI * deadZone * deadZone) / 4;
  const ratio = packingFraction / (1 - packingFraction);
  const odds = exp(3 * ratio + ratio * ratio - log(1 - packingFraction));
  return Math.min(MAX_SEEDS_PER_LIFE, MIN_SEEDS_PER_LIFE * odds);
}

/** Four significant figures, so that the fit tries the very numbers that it writes. */
function roundSetting(value: number): number {
  return Number(value.toPrecision(4));
}
