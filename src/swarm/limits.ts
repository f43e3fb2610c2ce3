/** The most that one swarm may have of each thing. Its actors are agents, which move, and artifacts, which do not. */
export const LIMITS = {
  agents: 100_000,
  artifacts: 500_000,
  parameters: 32,
  iterations: 100_000,
  /** Actors that neighbour searches return in one iteration, for flocking and for the conditions of rules. */
  neighbourVisits: 30_000_000,
  /** Along one side of the terrain. */
  terrainCells: 1024,
  /** Stems, sprays of leaves and pools in one mesh. */
  parts: 200_000,
  /** Terrain vertices × actors that shape the terrain. An artifact is summed once, an agent in every iteration. */
  artifactSums: 4e9,
  agentSums: 1e8,
  /** The largest magnitude of a coordinate, a speed, an energy or a parameter. */
  value: 1e7,
} as const;
