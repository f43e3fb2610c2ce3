import { element } from "../page.js";
import { colourOf } from "./exhibit.js";
import type { Studio } from "./studio.js";

/** The value of a tool that adds is the name of its type, which no other value can be. */
export const REMOVE = "-";

export function listTools({ grammar, isFarm }: Studio): void {
  const tool = element<HTMLSelectElement>("tool");
  const chosen = tool.value;
  const adders = Object.keys({ ...grammar.agents, ...grammar.artifacts }).map((type) => [`A click adds ${type}`, type]);
  const tools = [["A click does nothing", ""], ["A click removes an actor", REMOVE], ...adders];
  tool.replaceChildren(...tools.map(([label, value]) => new Option(label, value, false, value === chosen)));
  tool.hidden = isFarm;
  element("save").hidden = isFarm;
}

export function showCensus({ exhibits, grammar, swarm }: Studio): void {
  const counts = new Map<string, number>();
  for (const { actors } of exhibits) for (const { type } of actors) counts.set(type, (counts.get(type) ?? 0) + 1);
  element("iteration").textContent = `${grammar.name}, iteration ${swarm.iteration}`;
  element("census").replaceChildren(
    ...[...counts].map(([type, count]) => {
      const item = Object.assign(document.createElement("li"), { textContent: `${count} ${type}` });
      item.style.setProperty("--swatch", colourOf(grammar, type));
      return item;
    }),
  );
}
