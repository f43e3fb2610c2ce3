import { clamp } from "../../../core/maths.js";
import { between, type Random } from "../../../core/random.js";
import { PROPERTY_RANGES, type Property } from "../../automaton/cells.js";
import type { InitialState } from "../../automaton/grid.js";
import { MATERIALS } from "../../automaton/materials.js";
import type { Element } from "../../element.js";

/** The lowest and highest ground that may be made in guiding water, on a map that starts level. */
export const HEIGHT_RANGE_CM = [100, 1000] as const;

/** Mutation changes this share of the values, by up to this much. */
const MUTATION_RATE = 0.2;
const MAX_MUTATION = 50;

export interface Gene {
  readonly name: Property | "material";
  /** The range that a random genome draws from. */
  readonly initialRange: readonly [number, number];
  /** The range that mutation keeps the value within. */
  readonly range: readonly [number, number];
}

/** What evolves in each cell. A genome lists these cell by cell. `mass` is fuel, and `damage` the part spent. */
export const GENES: Record<Element, readonly Gene[]> = {
  water: [{ name: "height", initialRange: HEIGHT_RANGE_CM, range: HEIGHT_RANGE_CM }],
  fire: [
    { name: "temperature", initialRange: [0, 100], range: PROPERTY_RANGES.temperature },
    { name: "mass", initialRange: PROPERTY_RANGES.mass, range: PROPERTY_RANGES.mass },
    { name: "damage", initialRange: [0, 300], range: PROPERTY_RANGES.damage },
    { name: "wetness", initialRange: [0, 100], range: PROPERTY_RANGES.wetness },
    { name: "material", initialRange: [0, MATERIALS.length], range: [0, MATERIALS.length - 1] },
  ],
};

export function randomise(genes: readonly Gene[], genome: Float32Array, random: Random): void {
  for (let at = 0; at < genome.length; at++) genome[at] = randomValue(genes[at % genes.length], random);
}

function randomValue({ name, initialRange }: Gene, random: Random): number {
  const value = between(random, initialRange[0], initialRange[1]);
  return name === "material" ? Math.floor(value) : value;
}

export function mutate(genes: readonly Gene[], genome: Float32Array, random: Random): void {
  for (let at = 0; at < genome.length; at++) {
    if (random() >= MUTATION_RATE) continue;
    const gene = genes[at % genes.length];
    const { name, range } = gene;
    genome[at] =
      name === "material"
        ? randomValue(gene, random)
        : clamp(genome[at] + between(random, -MAX_MUTATION, MAX_MUTATION), range[0], range[1]);
  }
}

type Pair = readonly [Float32Array, Float32Array];

/** Uniform crossover by cell. All of a cell's genes share one blend: 0, 1 or a random fraction, equally often. */
export function crossover(genes: readonly Gene[], [p, q]: Pair, [first, second]: Pair, random: Random): void {
  for (let at = 0; at < p.length; ) {
    const choice = Math.floor(3 * random());
    const blend = choice < 2 ? choice : random();
    for (const { name } of genes) {
      const share = name === "material" ? Math.round(blend) : blend;
      first[at] = share * p[at] + (1 - share) * q[at];
      second[at] = share * q[at] + (1 - share) * p[at];
      at++;
    }
  }
}

/** Writes a genome's values into the cells' initial state. */
export function decodeGenome(genes: readonly Gene[], genome: Float32Array, into: InitialState): void {
  for (const [index, { name }] of genes.entries()) {
    const values = into[name];
    for (let cell = 0; cell < values.length; cell++) values[cell] = genome[cell * genes.length + index];
  }
}

export function encodeGenome(genes: readonly Gene[], start: InitialState): Float32Array {
  return Float32Array.from({ length: genes.length * start.mass.length }, (_, at) => {
    const { name, range } = genes[at % genes.length];
    return clamp(start[name][Math.floor(at / genes.length)], range[0], range[1]);
  });
}
