import type { Actor } from "./actor.js";
import type { SwarmState } from "./state.js";

/** Brings the ground up to date with the actors, and carries the anchored ones with it. */
export function shapeTerrain({ agents, artifacts, neighbourhood, terrain }: SwarmState): void {
  if (!terrain.isBehind(agents, artifacts)) return;
  const anchored = [...artifacts.filter(isAnchored), ...agents.filter(isAnchored)];
  const before = anchored.map(({ x, z }) => terrain.heightAt(x, z));
  terrain.update(agents, artifacts);
  if (anchored.length > 0) neighbourhood.forget();
  const lifts = new Map<Actor, number>();
  for (const [index, actor] of anchored.entries()) {
    const carrier = actor.kind.settings.anchor === "predecessor" ? actor.parent : undefined;
    const lift = carrier ? (lifts.get(carrier) ?? 0) : terrain.heightAt(actor.x, actor.z) - before[index];
    lifts.set(actor, lift);
    actor.y += lift;
    actor.centreY += lift;
  }
}

function isAnchored({ kind }: Actor): boolean {
  return kind.settings.anchor !== undefined;
}
