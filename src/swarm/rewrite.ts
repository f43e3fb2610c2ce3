import type { Actor } from "./actor.js";
import { offspringEnergy, persistingEnergy } from "./energy.js";
import { Census, checkSightings } from "./guard.js";
import type { Behaviour, Rule, Successor } from "./kinds.js";
import { sortByPlace } from "./sort-by-place.js";
import { enlist, type SwarmState } from "./state.js";
import { assign, readVariables } from "./variables.js";

/** Replaces each agent whose turn it is. All choose before any is replaced, and the old agents are left unchanged. */
export function rewrite(state: SwarmState): void {
  const { artifacts, iteration } = state;
  const isDue = ({ kind }: Actor): boolean => iteration % (kind.behaviour as Behaviour).rewriteEvery === 0;
  if (!state.agents.some(isDue)) return;
  const agents = sortByPlace(state.agents);
  state.neighbourhood.update(agents, artifacts);
  const successors = agents.map((agent) => (isDue(agent) ? chooseSuccessor(state, agent) : undefined));

  const census = new Census(agents, artifacts);
  for (const [index, successor] of successors.entries()) {
    if (successor && !successor.persist) census.add(agents[index].kind, -1);
    for (const { kind, count } of successor?.births ?? []) census.add(kind, count);
  }
  census.check(state);

  state.agents = [];
  for (const [index, successor] of successors.entries()) {
    if (successor) replace(state, agents[index], successor);
    else state.agents.push(agents[index].copy());
  }
}

function chooseSuccessor(state: SwarmState, agent: Actor): Successor | undefined {
  const { atZero, rules } = agent.kind.behaviour as Behaviour;
  if (atZero && agent.energy <= 0) return atZero;
  const applicable = rules.filter((rule) => rule.weight > 0 && applies(state, agent, rule));
  checkSightings(state, agent);
  let drawn = state.random() * applicable.reduce((sum, { weight }) => sum + weight, 0);
  for (const rule of applicable) {
    drawn -= rule.weight;
    if (drawn < 0) return rule.successor;
  }
  return applicable.at(-1)?.successor;
}

function applies(state: SwarmState, agent: Actor, { when, near, notNear }: Rule): boolean {
  const { neighbourhood } = state;
  return (
    (!when || Boolean(when(readVariables(state, agent), state.random))) &&
    near.every(({ kind, count, within }) => neighbourhood.countNear(agent, kind, within) >= count) &&
    notNear.every(({ kind, within }) => neighbourhood.countNear(agent, kind, within) === Number(kind === agent.kind))
  );
}

function replace(state: SwarmState, agent: Actor, successor: Successor): void {
  const { settings, atZero } = agent.kind.behaviour as Behaviour;
  const { births, offspring, persist } = successor;
  const stated = successor === atZero ? settings.energy.atZero?.energy : undefined;
  const energy = stated ?? offspringEnergy(settings.energy, agent.energy, offspring, persist !== undefined);
  const kept = persist && agent.copy();
  if (kept) state.agents.push(kept);
  for (const { kind, count, set } of births) {
    for (let index = 0; index < count; index++) {
      const child = agent.beget(state.nextId++, kind, state.iteration);
      child.energy = energy;
      for (const assignment of set) assign(state, child, index, assignment);
      if (settings.seed) child.centreHere();
      if (kept && !kind.behaviour) kept.parent = child;
      enlist(state, child);
    }
  }
  if (!kept) return;
  kept.energy = stated ?? persistingEnergy(settings.energy, agent.energy, offspring);
  for (const assignment of persist) assign(state, kept, 0, assignment);
}
