import { SkerryError } from "../core/errors.js";

export const LIMITS = {
  agents: 100_000,
  artifacts: 500_000,
  parameters: 32,
  iterations: 100_000,
  /** Actors that are looked at as neighbours or as context, in one iteration. */
  sightings: 30_000_000,
  terrainCells: 1024,
  /** Stems, sprays and pools in one mesh. */
  parts: 200_000,
  /** Vertices of the terrain times the actors that shape it. An artifact is summed once, and an agent in every iteration. */
  artifactSums: 4e9,
  agentSums: 1e8,
  /** The most that a place, a speed, an energy or a parameter may be. */
  value: 1e7,
} as const;

export function refuseExcess(iteration: number, cause: string, remedy: string): never {
  throw new SkerryError("limit-exceeded", `In iteration ${iteration + 1}, ${cause}. ${remedy}.`);
}

export function counted(count: number): string {
  return count.toLocaleString("en");
}
