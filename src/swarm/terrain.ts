import { SkerryError } from "../core/errors.js";
import { clamp, lerp } from "../core/maths.js";
import { pow } from "../core/portable-maths.js";
import type { Actor } from "./actor.js";
import type { SwarmGrammar } from "./grammar/schema.js";

export type HeightAt = (x: number, z: number) => number;

/** For each vertex, Σ weight · y and Σ weight. */
type WeightedSums = Float64Array;

/**
 * A heightmap on a square grid round the origin, made by inverse distance weighting: each vertex is the mean y of a
 * swarm's actors, weighted by (1 + distance)^−terrainInfluence. Actors are agents, which move, or fixed artifacts.
 */
export class SwarmTerrain {
  readonly spacing: number;
  /** Vertices along a side. Columns run along +x, and rows along +z. */
  readonly side: number;
  /** The x of the first column, and the z of the first row. */
  readonly origin: number;
  /** The game's own ground, which the actors then do not shape. */
  readonly ground: HeightAt | undefined;
  private readonly heights: Float64Array;
  /** Artifacts never move, so their sums are kept and added to. */
  private readonly artifactSums: WeightedSums;
  private artifactsSummed = 0;
  private wasShapedByAgents = false;
  /** Whether an artifact that shaped the ground has been removed since the last update. */
  private isStale = false;

  constructor(settings: SwarmGrammar["terrain"], ground?: HeightAt) {
    ({ spacing: this.spacing, side: this.side, origin: this.origin } = gridLayoutOf(settings));
    this.ground = ground;
    this.heights = new Float64Array(this.vertices);
    this.artifactSums = new Float64Array(2 * this.vertices);
  }

  /** How many vertices each actor that shapes the ground is summed into. */
  get vertices(): number {
    return this.ground ? 0 : this.side * this.side;
  }

  /** Interpolates bilinearly. Beyond the grid, the height is that of its edge. */
  heightAt(x: number, z: number): number {
    if (this.ground) return checkHeight(this.ground(x, z), x, z);
    const { heights, side } = this;
    const u = clamp((x - this.origin) / this.spacing, 0, side - 1);
    const v = clamp((z - this.origin) / this.spacing, 0, side - 1);
    const column = Math.min(side - 2, Math.floor(u));
    const row = Math.min(side - 2, Math.floor(v));
    const index = row * side + column;
    const near = lerp(heights[index], heights[index + 1], u - column);
    return lerp(near, lerp(heights[index + side], heights[index + side + 1], u - column), v - row);
  }

  /** The central difference over one spacing, along a unit direction. */
  riseAlong(x: number, z: number, towardX: number, towardZ: number): number {
    const dx = (towardX * this.spacing) / 2;
    const dz = (towardZ * this.spacing) / 2;
    return this.heightAt(x + dx, z + dz) - this.heightAt(x - dx, z - dz);
  }

  /** Whether `update` could change anything. */
  needsUpdate(agents: readonly Actor[], artifacts: readonly Actor[]): boolean {
    if (this.ground) return false;
    while (this.artifactsSummed < artifacts.length && !shapesGround(artifacts[this.artifactsSummed]))
      this.artifactsSummed++;
    return (
      this.isStale || this.wasShapedByAgents || this.artifactsSummed < artifacts.length || agents.some(shapesGround)
    );
  }

  update(agents: readonly Actor[], artifacts: readonly Actor[]): void {
    const { heights, artifactSums } = this;
    for (const artifact of artifacts.slice(this.artifactsSummed))
      if (shapesGround(artifact)) this.addTo(artifactSums, artifact);
    const shapingAgents = agents.filter(shapesGround);
    const sums = shapingAgents.length > 0 ? artifactSums.slice() : artifactSums;
    for (const agent of shapingAgents) this.addTo(sums, agent);
    for (let index = 0; index < heights.length; index++)
      heights[index] = sums[2 * index + 1] > 0 ? sums[2 * index] / sums[2 * index + 1] : 0;
    this.artifactsSummed = artifacts.length;
    this.wasShapedByAgents = shapingAgents.length > 0;
    this.isStale = false;
  }

  /** The sums start again. Near an artifact its weight dwarfs the rest, so subtracting it would leave noise. */
  removeArtifact(artifact: Actor): void {
    this.artifactsSummed--;
    if (!shapesGround(artifact)) return;
    this.artifactSums.fill(0);
    this.artifactsSummed = 0;
    this.isStale = true;
  }

  private addTo(sums: WeightedSums, actor: Actor): void {
    const { x, y, z } = actor;
    const { origin, side, spacing } = this;
    const exponent = -actor.type.settings.terrainInfluence;
    for (let row = 0, index = 0; row < side; row++) {
      const dz = origin + row * spacing - z;
      for (let column = 0; column < side; column++, index += 2) {
        const dx = origin + column * spacing - x;
        const weight = pow(1 + Math.sqrt(dx * dx + dz * dz), exponent);
        sums[index] += weight * y;
        sums[index + 1] += weight;
      }
    }
  }
}

/** The grid of vertices that a grammar's terrain settings give. */
export function gridLayoutOf({
  size,
  spacing,
}: SwarmGrammar["terrain"]): Pick<SwarmTerrain, "spacing" | "side" | "origin"> {
  const cells = Math.max(1, Math.ceil(size / spacing - 1e-9));
  return { spacing, side: cells + 1, origin: (-cells * spacing) / 2 };
}

export function shapesGround(actor: Actor): boolean {
  return actor.type.settings.terrainInfluence > 0;
}

function checkHeight(height: number, x: number, z: number): number {
  if (Number.isFinite(height)) return height;
  throw new SkerryError("invalid-argument", `ground(${x}, ${z}) must give a finite number, but it gave ${height}.`);
}
