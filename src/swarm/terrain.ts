import { SkerryError } from "../core/errors.js";
import { clamp, lerp } from "../core/maths.js";
import { pow } from "../core/portable-maths.js";
import type { Actor } from "./actor.js";
import type { SwarmGrammar } from "./grammar/schema.js";

export type HeightAt = (x: number, z: number) => number;

/** For each vertex, Σ weight · y and Σ weight. */
type Sums = Float64Array;

/** The mean height of the actors, each weighted by (1 + distance)^−η, on a square grid round the origin. */
export class SwarmTerrain {
  readonly spacing: number;
  /** Vertices along a side. Columns run along +x, and rows along +z. */
  readonly side: number;
  /** The x of the first column, and the z of the first row. */
  readonly origin: number;
  /** A host's own ground, which the actors then do not shape. */
  readonly ground: HeightAt | undefined;
  private readonly heights: Float64Array;
  /** Artifacts never move, so their sums are kept and added to. */
  private readonly kept: Sums;
  private artifactsSummed = 0;
  private hadAgents = false;
  private isStale = false;

  constructor(settings: SwarmGrammar["terrain"], ground?: HeightAt) {
    ({ spacing: this.spacing, side: this.side, origin: this.origin } = layoutOf(settings));
    this.ground = ground;
    this.heights = new Float64Array(this.vertices);
    this.kept = new Float64Array(2 * this.vertices);
  }

  /** How many vertices each actor that shapes the ground is summed into. */
  get vertices(): number {
    return this.ground ? 0 : this.side * this.side;
  }

  heightAt(x: number, z: number): number {
    if (this.ground) return checkHeight(this.ground(x, z), x, z);
    const { heights, side } = this;
    const across = clamp((x - this.origin) / this.spacing, 0, side - 1);
    const along = clamp((z - this.origin) / this.spacing, 0, side - 1);
    const column = Math.min(side - 2, Math.floor(across));
    const row = Math.min(side - 2, Math.floor(along));
    const at = row * side + column;
    const near = lerp(heights[at], heights[at + 1], across - column);
    return lerp(near, lerp(heights[at + side], heights[at + side + 1], across - column), along - row);
  }

  /** The central difference over one spacing, along a unit direction. */
  riseAlong(x: number, z: number, towardX: number, towardZ: number): number {
    const dx = (towardX * this.spacing) / 2;
    const dz = (towardZ * this.spacing) / 2;
    return this.heightAt(x + dx, z + dz) - this.heightAt(x - dx, z - dz);
  }

  /** Whether `update` could change anything. */
  isBehind(agents: readonly Actor[], artifacts: readonly Actor[]): boolean {
    if (this.ground) return false;
    while (this.artifactsSummed < artifacts.length && !shapesGround(artifacts[this.artifactsSummed]))
      this.artifactsSummed++;
    return this.isStale || this.hadAgents || this.artifactsSummed < artifacts.length || agents.some(shapesGround);
  }

  update(agents: readonly Actor[], artifacts: readonly Actor[]): void {
    const { heights, kept } = this;
    for (const artifact of artifacts.slice(this.artifactsSummed))
      if (shapesGround(artifact)) this.addTo(kept, artifact);
    const moving = agents.filter(shapesGround);
    const sums = moving.length > 0 ? kept.slice() : kept;
    for (const agent of moving) this.addTo(sums, agent);
    for (let at = 0; at < heights.length; at++)
      heights[at] = sums[2 * at + 1] > 0 ? sums[2 * at] / sums[2 * at + 1] : 0;
    this.artifactsSummed = artifacts.length;
    this.hadAgents = moving.length > 0;
    this.isStale = false;
  }

  /** Its weight dwarfs the rest near it, so subtracting it would leave noise. The sums start again. */
  forgetArtifact(artifact: Actor): void {
    this.artifactsSummed--;
    if (!shapesGround(artifact)) return;
    this.kept.fill(0);
    this.artifactsSummed = 0;
    this.isStale = true;
  }

  private addTo(sums: Sums, { x, y, z, kind }: Actor): void {
    const { origin, side, spacing } = this;
    const exponent = -kind.settings.terrainInfluence;
    for (let row = 0, at = 0; row < side; row++) {
      const dz = origin + row * spacing - z;
      for (let column = 0; column < side; column++, at += 2) {
        const dx = origin + column * spacing - x;
        const weight = pow(1 + Math.sqrt(dx * dx + dz * dz), exponent);
        sums[at] += weight * y;
        sums[at + 1] += weight;
      }
    }
  }
}

export function layoutOf({
  size,
  spacing,
}: SwarmGrammar["terrain"]): Pick<SwarmTerrain, "spacing" | "side" | "origin"> {
  const cells = Math.max(1, Math.ceil(size / spacing - 1e-9));
  return { spacing, side: cells + 1, origin: (-cells * spacing) / 2 };
}

export function shapesGround({ kind }: Actor): boolean {
  return kind.settings.terrainInfluence > 0;
}

function checkHeight(height: number, x: number, z: number): number {
  if (Number.isFinite(height)) return height;
  throw new SkerryError("invalid-argument", `ground(${x}, ${z}) must give a finite number, but it gave ${height}.`);
}
