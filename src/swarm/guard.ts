import type { Actor } from "./actor.js";
import type { Kind } from "./kinds.js";
import { counted, LIMITS, refuseExcess } from "./limits.js";
import type { SwarmState } from "./state.js";

/** How many actors there are to be of each type. */
export class Census {
  private readonly counts = new Map<Kind, number>();

  constructor(...groups: (readonly Actor[])[]) {
    for (const actors of groups) for (const { kind } of actors) this.add(kind, 1);
  }

  add(kind: Kind, count: number): void {
    this.counts.set(kind, (this.counts.get(kind) ?? 0) + count);
  }

  /** Refuses them before any is made. */
  check({ iteration, terrain }: SwarmState): void {
    for (const noun of ["agent", "artifact"] as const) {
      const kinds = [...this.counts].filter(([{ behaviour }]) => Boolean(behaviour) === (noun === "agent"));
      const shaping = kinds.filter(([{ settings }]) => settings.terrainInfluence > 0);
      if (total(kinds) > LIMITS[`${noun}s`]) {
        const most = counted(LIMITS[`${noun}s`]);
        const cause = `the population explodes to ${describe(kinds, noun)}, and the limit is ${most}`;
        refuseExcess(iteration, cause, "Let fewer rules multiply them, give offspring less energy, or stop sooner");
      }
      if (total(shaping) * terrain.vertices > LIMITS[`${noun}Sums`]) {
        const excess = `which is too many for its ${counted(terrain.vertices)} vertices`;
        const cause = `${describe(shaping, noun)}, would shape the ground, ${excess}`;
        refuseExcess(iteration, cause, "Make fewer, or raise terrain.spacing");
      }
    }
  }
}

/** A crowd costs the square of its size, so it would stall the run long before it passed the limit on agents. */
export function checkSightings({ neighbourhood, iteration, agents }: SwarmState, { kind }: Actor): void {
  if (neighbourhood.sightings <= LIMITS.sightings) return;
  const excess = `with "${kind.name}", they pass the limit of ${counted(LIMITS.sightings)} neighbours in all`;
  const cause = `the population of ${counted(agents.length)} agents is too dense: ${excess}`;
  refuseExcess(iteration, cause, "Let fewer rules multiply them, or shorten their view");
}

function total(counts: readonly [Kind, number][]): number {
  return counts.reduce((sum, [, count]) => sum + count, 0);
}

function describe(counts: readonly [Kind, number][], noun: string): string {
  const [[commonest]] = counts.toSorted((a, b) => b[1] - a[1]);
  return `${counted(total(counts))} ${noun}s, mostly "${commonest.name}"`;
}
