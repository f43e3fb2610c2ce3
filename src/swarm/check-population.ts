import { SkerryError } from "../core/errors.js";
import type { Actor } from "./actor.js";
import type { ActorType } from "./actor-type.js";
import { LIMITS } from "./limits.js";
import type { SwarmState } from "./state.js";

// A swarm's actors are agents, which move and have a `behaviour`, and artifacts, which stay where they are put.

/** Counts the actors of each type that a swarm is about to have, so that too many are refused before any is made. */
export class PopulationCount {
  private readonly counts = new Map<ActorType, number>();

  constructor(...groups: (readonly Actor[])[]) {
    for (const actors of groups) for (const actor of actors) this.add(actor.type, 1);
  }

  add(type: ActorType, count: number): void {
    this.counts.set(type, (this.counts.get(type) ?? 0) + count);
  }

  /** Throws if there would be too many agents or artifacts, or too many that shape the terrain. */
  check({ iteration, terrain }: SwarmState): void {
    for (const noun of ["agent", "artifact"] as const) {
      const types = [...this.counts].filter(([{ behaviour }]) => Boolean(behaviour) === (noun === "agent"));
      const shaping = types.filter(([{ settings }]) => settings.terrainInfluence > 0);
      if (total(types) > LIMITS[`${noun}s`]) {
        const limit = formatCount(LIMITS[`${noun}s`]);
        const cause = `the population explodes to ${describe(types, noun)}, and the limit is ${limit}`;
        throwLimitExceeded(
          iteration,
          cause,
          "Let fewer rules multiply them, give offspring less energy, or stop sooner",
        );
      }
      // Each actor that shapes the terrain is summed into every vertex, so the limit is on the product.
      if (total(shaping) * terrain.vertices > LIMITS[`${noun}Sums`]) {
        const excess = `which is too many for its ${formatCount(terrain.vertices)} vertices`;
        const cause = `${describe(shaping, noun)}, would shape the ground, ${excess}`;
        throwLimitExceeded(iteration, cause, "Make fewer, or raise terrain.spacing");
      }
    }
  }
}

/** Throws if agents are too dense. A dense flock costs O(n²), and would stall long before the limit on agents. */
export function checkNeighbourVisits({ neighbourSearch, iteration, agents }: SwarmState, agent: Actor): void {
  if (neighbourSearch.neighbourVisits <= LIMITS.neighbourVisits) return;
  const limit = formatCount(LIMITS.neighbourVisits);
  const excess = `with "${agent.type.name}", they pass the limit of ${limit} neighbours in all`;
  const cause = `the population of ${formatCount(agents.length)} agents is too dense: ${excess}`;
  throwLimitExceeded(iteration, cause, "Let fewer rules multiply them, or shorten their view");
}

function total(counts: readonly [ActorType, number][]): number {
  return counts.reduce((sum, [, count]) => sum + count, 0);
}

function describe(counts: readonly [ActorType, number][], noun: string): string {
  const [[commonest]] = counts.toSorted((a, b) => b[1] - a[1]);
  return `${formatCount(total(counts))} ${noun}s, mostly "${commonest.name}"`;
}

function throwLimitExceeded(iteration: number, cause: string, remedy: string): never {
  throw new SkerryError("limit-exceeded", `In iteration ${iteration + 1}, ${cause}. ${remedy}.`);
}

export function formatCount(count: number): string {
  return count.toLocaleString("en");
}
