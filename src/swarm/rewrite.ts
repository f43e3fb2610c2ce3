import type { Actor } from "./actor.js";
import type { AgentBehaviour, Rule, Successor } from "./actor-type.js";
import { checkNeighbourVisits, PopulationCount } from "./check-population.js";
import { offspringEnergy, persistingEnergy } from "./energy.js";
import { sortByCell } from "./sort-by-cell.js";
import { addToState, type SwarmState } from "./state.js";
import { applyAssignments, readVariables } from "./variables.js";

/**
 * Parallel rewriting, as in an L-system: each agent that is due picks a rule, and then all are replaced by their
 * rules' successors. The old agent objects are left unchanged, so that a failed iteration can be undone.
 */
export function rewrite(state: SwarmState): void {
  const { artifacts, iteration } = state;
  const isDue = (agent: Actor): boolean => iteration % (agent.type.behaviour as AgentBehaviour).rewriteEvery === 0;
  if (!state.agents.some(isDue)) return;
  const agents = sortByCell(state.agents);
  state.neighbourSearch.update(agents, artifacts);
  const successors = agents.map((agent) => (isDue(agent) ? chooseSuccessor(state, agent) : undefined));

  const population = new PopulationCount(agents, artifacts);
  for (const [index, successor] of successors.entries()) {
    if (successor && !successor.persist) population.add(agents[index].type, -1);
    for (const { type, count } of successor?.products ?? []) population.add(type, count);
  }
  population.check(state);

  state.agents = [];
  for (const [index, successor] of successors.entries()) {
    if (successor) replace(state, agents[index], successor);
    else state.agents.push(agents[index].copy());
  }
}

/** Roulette-wheel selection among the rules that apply. With none, the agent stays as it is. */
function chooseSuccessor(state: SwarmState, agent: Actor): Successor | undefined {
  const { atZero, rules } = agent.type.behaviour as AgentBehaviour;
  // `atZero` is the successor for an agent whose energy is spent.
  if (atZero && agent.energy <= 0) return atZero;
  const applicable = rules.filter((rule) => rule.weight > 0 && applies(state, agent, rule));
  checkNeighbourVisits(state, agent);
  let drawn = state.random() * applicable.reduce((sum, { weight }) => sum + weight, 0);
  for (const rule of applicable) {
    drawn -= rule.weight;
    if (drawn < 0) return rule.successor;
  }
  return applicable.at(-1)?.successor;
}

function applies(state: SwarmState, agent: Actor, { when, near, notNear }: Rule): boolean {
  const { neighbourSearch } = state;
  return (
    (!when || Boolean(when(readVariables(state, agent), state.random))) &&
    near.every(({ type, count, within }) => neighbourSearch.countNear(agent, type, within) >= count) &&
    // An agent always finds itself among its own type.
    notNear.every(({ type, within }) => neighbourSearch.countNear(agent, type, within) === Number(type === agent.type))
  );
}

/** Makes a successor's products. With `persist`, the agent lives on beside them. */
function replace(state: SwarmState, agent: Actor, successor: Successor): void {
  const { settings, atZero } = agent.type.behaviour as AgentBehaviour;
  const { products, offspringCount, persist } = successor;
  const fixedEnergy = successor === atZero ? settings.energy.atZero?.energy : undefined;
  const energy = fixedEnergy ?? offspringEnergy(settings.energy, agent.energy, offspringCount, persist !== undefined);
  const survivor = persist && agent.copy();
  if (survivor) state.agents.push(survivor);
  for (const { type, count, set } of products) {
    for (let index = 0; index < count; index++) {
      const child = agent.createChild(state.nextId++, type, state.iteration);
      child.energy = energy;
      applyAssignments(state, child, index, set);
      // The offspring of a `seed` type are steered back to their own birthplace, and not to their parent's centre.
      if (settings.seed) child.resetCentre();
      // A type with no `behaviour` is a fixed artifact, from which the agent's branch now continues.
      if (survivor && !type.behaviour) survivor.parent = child;
      addToState(state, child);
    }
  }
  if (!survivor) return;
  survivor.energy = fixedEnergy ?? persistingEnergy(settings.energy, agent.energy, offspringCount);
  applyAssignments(state, survivor, 0, persist);
}
