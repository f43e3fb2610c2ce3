import { clamp, lerp } from "../../core/maths.js";
import { exp, log } from "../../core/portable-maths.js";
import { HECTARE } from "../placements/dither.js";
import { YEARS_PER_STEP } from "../raise-forest.js";
import type { ForestInput } from "../settings.js";
import type { SpeciesSettings } from "../species-schema.js";

/** What makes a grown stand regular or clustered. Lengths are in spacings, so one shape does for every scale. */
export interface Shape {
  readonly deadZone: number;
  /** How far shade reaches. Trees cluster only on smaller scales than this. */
  readonly range: number;
  /** The share of seeds that stay by their parent, and how near. */
  readonly dropped: number;
  readonly dropRadius: number;
  /** The share of trees that drop them. */
  readonly mothers: number;
}

/** With wider dead zones than this, so few seeds find room that the trees only thin out. */
export const WIDEST_DEAD_ZONE = 0.84;
const MOST_DROPPED = 0.995;

/** The first trees, as a share of the last. */
const FOUNDERS = 0.4;
const LIFESPAN = 60;
const SEEDS_FROM = 10;
/** By then a stand has forgotten how it began. */
const AGE = 280;
const FEWEST_SEEDS_IN_A_LIFE = 3.5;
const MOST_SEEDS_IN_A_LIFE = 120;
/** A tree is about this many spacings tall, within reason. */
const TALLNESS = 4.5;
const FALL_SPEED = 2.4;
/** Seeds that fly go at least this many spacings, so that they mix. */
const FLIGHT = 5;

/** The same shape made more regular, or for a negative `turn` more clustered, by very roughly that much in R. */
export function turnShape(shape: Shape, turn: number): Shape {
  const { deadZone, dropped, dropRadius } = shape;
  // Clusters are loosened before their trees are pushed apart, which would lose the close pairs.
  const widening = turn > 0 ? turn * Math.min(1, 1 - dropped + turn) : turn;
  return {
    ...shape,
    deadZone: clamp(deadZone + 0.8 * widening, 0, WIDEST_DEAD_ZONE),
    dropped: clamp(1 - (1 - dropped) * exp(1.5 * turn), 0, MOST_DROPPED),
    dropRadius: clamp(dropRadius * exp(2 * turn), 1e-4, 6),
  };
}

/** The forest that grows a shape, with `spacing` metres to a spacing. */
export function grownForest(shape: Shape, spacing: number): ForestInput {
  const seedsEvery = (LIFESPAN - SEEDS_FROM) / seedsInALife(shape.deadZone);
  const perSquareKilometre = 1e6 / (spacing * spacing);
  const species = speciesOf(shape, spacing, seedsEvery);
  const flightSteps = 2 + (0.6 * heightOf(spacing)) / FALL_SPEED / 2;
  return {
    age: AGE,
    founders: tidy(FOUNDERS * perSquareKilometre),
    seedDensity: tidy((perSquareKilometre * flightSteps * YEARS_PER_STEP) / seedsEvery),
    species: [species],
  };
}

/** The forest of a stand that was planted. `jitter` is that of the placement. */
export function plantedForest(jitter: number, staggered: boolean, spacing: number): ForestInput {
  const heirs = { deadZone: 0.8, range: 2, dropped: 0, dropRadius: 1, mothers: 1 };
  const density = tidy(HECTARE / (spacing * spacing));
  return {
    age: 0,
    founders: 0,
    species: [speciesOf(heirs, spacing, 2)],
    placements: [{ method: "rows", density, jitter: tidy(jitter), staggered, age: [20, 30] }],
  };
}

function speciesOf(
  { deadZone, range, dropped, dropRadius, mothers }: Shape,
  spacing: number,
  every: number,
): SpeciesSettings {
  const height = heightOf(spacing);
  // A bell of this range, summed over one tree to each square spacing, most of them grown.
  const usualShade = (0.8 * Math.PI * range * range) / 3;
  return {
    version: 1,
    name: "fitted",
    like: "pine",
    height: tidy(height),
    lifespan: LIFESPAN,
    snag: 0,
    growth: { years: 20 },
    seeds: {
      fromAge: SEEDS_FROM,
      every: tidy(every),
      fallSpeed: FALL_SPEED,
      eddy: tidy(clamp((FLIGHT * spacing * FALL_SPEED) / (0.6 * height), 5, 1000)),
      dropped: tidy(dropped),
      mothers: tidy(mothers),
      // Seeds that all fell in their parent's dead zone would let the stand die out.
      dropRadius: tidy(Math.max(dropRadius, 4 * deadZone) * spacing),
    },
    competition: {
      deadZone: tidy(deadZone * spacing),
      range: tidy(range * spacing),
      inhibition: "summed",
      // Wide dead zones set the density by themselves, and shade would only loosen the stand.
      shadeTolerance: tidy(usualShade * lerp(1, 1.5, deadZone * deadZone)),
      sharpness: 0.85,
      crownOverlap: 1,
    },
    habitat: { soil: [0.2, 1], moisture: [0, 1], altitude: [0, 1] },
  };
}

function heightOf(spacing: number): number {
  return clamp(TALLNESS * spacing, 0.1, 22);
}

/** Enough for a few to miss every dead zone. Scaled-particle theory of hard discs gives the odds against that. */
function seedsInALife(deadZone: number): number {
  const filled = (Math.PI * deadZone * deadZone) / 4;
  const ratio = filled / (1 - filled);
  const odds = exp(3 * ratio + ratio * ratio - log(1 - filled));
  return Math.min(MOST_SEEDS_IN_A_LIFE, FEWEST_SEEDS_IN_A_LIFE * odds);
}

/** Four figures, which is what the fit both tries and writes. */
function tidy(value: number): number {
  return Number(value.toPrecision(4));
}
