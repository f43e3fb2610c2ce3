import type { SwarmGrammar } from "./schema.js";
import type { Word } from "./word-schema.js";

/**
 * Sorts every table whose keys the grammar's author names. Their order decides the order of floating-point sums, of
 * random draws in mutating the grammar and of saved parameters, so sorting makes the file's order irrelevant.
 */
export function sortKeys(grammar: SwarmGrammar): SwarmGrammar {
  const copy = structuredClone(grammar);
  for (const agent of Object.values(copy.agents)) {
    agent.neighbours = sorted(agent.neighbours);
    for (const { becomes } of agent.rules) sortAssignments(becomes);
    if (agent.energy.atZero) sortAssignments(agent.energy.atZero.becomes);
  }
  const { parameters, agents, artifacts } = copy;
  return { ...copy, parameters: sorted(parameters), agents: sorted(agents), artifacts: sorted(artifacts) };
}

/** Sorts the values that are `set` on each symbol of a rule's right-hand side. */
function sortAssignments(word: Word): void {
  if (typeof word === "string") return;
  for (const part of word) if (typeof part !== "string" && part.set) part.set = sorted(part.set);
}

/** By UTF-16 code unit, which is the same in every locale. */
function sorted<Value>(table: Record<string, Value>): Record<string, Value> {
  return Object.fromEntries(Object.entries(table).sort(([a], [b]) => (a < b ? -1 : 1)));
}
