import { clamp } from "../../../core/maths.js";
import { between, type Random } from "../../../core/random.js";
import { type Property, RANGES } from "../../automaton/cells.js";
import type { Start } from "../../automaton/grid.js";
import { MATERIALS } from "../../automaton/materials.js";
import type { Element } from "../../scenario/scenario.js";

/** The heights of a study map. */
export const STUDY_HEIGHTS = [100, 1000] as const;

/** Mutation changes this share of the values, by up to this much. */
const MUTATED = 0.2;
const MUTATION = 50;

export interface Gene {
  readonly name: Property | "material";
  /** What a random map draws it from, and what it is kept within. */
  readonly drawn: readonly [number, number];
  readonly range: readonly [number, number];
}

/** What evolves in each cell. A genome lists these for one cell after another. */
export const GENES: Record<Element, readonly Gene[]> = {
  water: [{ name: "height", drawn: STUDY_HEIGHTS, range: STUDY_HEIGHTS }],
  fire: [
    { name: "temperature", drawn: [0, 100], range: RANGES.temperature },
    { name: "mass", drawn: RANGES.mass, range: RANGES.mass },
    { name: "damage", drawn: [0, 300], range: RANGES.damage },
    { name: "wetness", drawn: [0, 100], range: RANGES.wetness },
    { name: "material", drawn: [0, MATERIALS.length], range: [0, MATERIALS.length - 1] },
  ],
};

export function randomise(genes: readonly Gene[], genome: Float32Array, random: Random): void {
  for (let at = 0; at < genome.length; at++) genome[at] = draw(genes[at % genes.length], random);
}

function draw({ name, drawn }: Gene, random: Random): number {
  const value = between(random, drawn[0], drawn[1]);
  return name === "material" ? Math.floor(value) : value;
}

export function mutate(genes: readonly Gene[], genome: Float32Array, random: Random): void {
  for (let at = 0; at < genome.length; at++) {
    if (random() >= MUTATED) continue;
    const gene = genes[at % genes.length];
    const { name, range } = gene;
    genome[at] =
      name === "material"
        ? draw(gene, random)
        : clamp(genome[at] + between(random, -MUTATION, MUTATION), range[0], range[1]);
  }
}

type Pair = readonly [Float32Array, Float32Array];

/** Uniform by cell, with one blend for all of a cell's genes: 0, 1 or a random fraction, equally often. */
export function cross(genes: readonly Gene[], [p, q]: Pair, [first, second]: Pair, random: Random): void {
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

export function express(genes: readonly Gene[], genome: Float32Array, into: Start): void {
  for (const [index, { name }] of genes.entries()) {
    const values = into[name];
    for (let cell = 0; cell < values.length; cell++) values[cell] = genome[cell * genes.length + index];
  }
}

export function genomeOf(genes: readonly Gene[], start: Start): Float32Array {
  return Float32Array.from({ length: genes.length * start.mass.length }, (_, at) => {
    const { name, range } = genes[at % genes.length];
    return clamp(start[name][Math.floor(at / genes.length)], range[0], range[1]);
  });
}
