import { element } from "../page.js";
import type { Studio } from "./studio.js";
import { actorColour } from "./swarm-view.js";

// The controls of the page that previews swarm grammars. A swarm's actors are its agents (boids), and the artifacts
// that they leave behind, such as wood. While mutations of the grammar are shown (`isBreeding`), none can be edited.

/** The Remove tool's value in the menu. An Add tool's value is the name of a type of actor, which cannot be "-". */
export const REMOVE_TOOL = "-";

/** Lists what a click can do: nothing, remove an actor, or add one of each type in the grammar. */
export function refreshToolMenu({ grammar, isBreeding }: Studio): void {
  const tool = element<HTMLSelectElement>("tool");
  const chosen = tool.value;
  const addTools = Object.keys({ ...grammar.agents, ...grammar.artifacts }).map((type) => [
    `A click adds ${type}`,
    type,
  ]);
  const tools = [["A click does nothing", ""], ["A click removes an actor", REMOVE_TOOL], ...addTools];
  tool.replaceChildren(...tools.map(([label, value]) => new Option(label, value, false, value === chosen)));
  tool.hidden = isBreeding;
  element("save").hidden = isBreeding;
}

export function showActorCounts({ views, grammar, swarm }: Studio): void {
  const counts = new Map<string, number>();
  for (const { actors } of views) for (const { type } of actors) counts.set(type, (counts.get(type) ?? 0) + 1);
  element("iteration").textContent = `${grammar.name}, iteration ${swarm.iteration}`;
  element("census").replaceChildren(
    ...[...counts].map(([type, count]) => {
      const item = Object.assign(document.createElement("li"), { textContent: `${count} ${type}` });
      item.style.setProperty("--swatch", actorColour(grammar, type));
      return item;
    }),
  );
}
