import type { Actor } from "./actor.js";
import type { SwarmState } from "./state.js";

/**
 * Recomputes the terrain from a swarm's actors: its moving agents and fixed artifacts. An actor with an `anchor` rises
 * or sinks with the ground or, if that is "predecessor", with its parent, the artifact before it on its branch.
 */
export function shapeTerrain({ agents, artifacts, neighbourSearch, terrain }: SwarmState): void {
  if (!terrain.needsUpdate(agents, artifacts)) return;
  const anchored = [...artifacts.filter(isAnchored), ...agents.filter(isAnchored)];
  const oldHeights = anchored.map(({ x, z }) => terrain.heightAt(x, z));
  terrain.update(agents, artifacts);
  if (anchored.length > 0) neighbourSearch.reset();
  const lifts = new Map<Actor, number>();
  for (const [index, actor] of anchored.entries()) {
    const carrier = actor.type.settings.anchor === "predecessor" ? actor.parent : undefined;
    const lift = carrier ? (lifts.get(carrier) ?? 0) : terrain.heightAt(actor.x, actor.z) - oldHeights[index];
    lifts.set(actor, lift);
    actor.y += lift;
    actor.centreY += lift;
  }
}

function isAnchored(actor: Actor): boolean {
  return actor.type.settings.anchor !== undefined;
}
