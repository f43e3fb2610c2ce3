import * as z from "zod/mini";
import { SkerryError } from "../core/errors.js";
import { listOf, numberBetween, wholeBetween } from "../core/schemas.js";
import { decodeText } from "../core/text.js";
import { checkSettings } from "../formats/check-settings.js";
import { Actor } from "./actor.js";
import { PopulationCount } from "./check-population.js";
import { checkSaveSize } from "./check-save-size.js";
import { grammarSchema } from "./grammar/parse.js";
import { LIMITS } from "./limits.js";
import { addToState, createEmptyState, type SwarmState } from "./state.js";
import type { HeightAt } from "./terrain.js";

// A swarm's actors are agents, which move and have a `behaviour`, and artifacts, which stay where they are put. An
// actor's parent is the artifact before it on its branch.

/** Of the save format. The grammar in a save has a version of its own. */
const VERSION = 1;
const MAX_BYTES = 256 * 1024 * 1024;
const FIELDS = ["x", "y", "z", "vx", "vy", "vz", "centreX", "centreY", "centreZ", "energy"] as const;

const count = wholeBetween(0, Number.MAX_SAFE_INTEGER);
const numbers = z.array(numberBetween(-1e15, 1e15));

/** An actor's id, type name, iteration of birth, parent's id or 0, `FIELDS` and parameters. */
const savedActor = z.tuple([
  count.check(z.gte(1)),
  z.string(),
  count,
  count,
  numbers.check(z.length(FIELDS.length)),
  numbers.check(z.maxLength(LIMITS.parameters)),
]);

const schema = z.strictObject({
  version: z.literal(VERSION),
  grammar: grammarSchema,
  seed: z.string(),
  hasOwnGround: z.boolean(),
  iteration: count,
  nextId: count,
  actors: listOf(savedActor, { max: LIMITS.agents + LIMITS.artifacts }),
});

const FORMAT = { noun: "swarm save", schema, version: VERSION, code: "invalid-file" } as const;

/** A swarm as JSON. Artifacts come first, so that each actor's parent is read before it. */
export function saveState({ grammar, seed, iteration, nextId, agents, artifacts, terrain }: SwarmState): string {
  const actors = [...artifacts, ...agents].map((actor) => {
    const { id, birthIteration, parent, parameters } = actor;
    return [id, actor.type.name, birthIteration, parent?.id ?? 0, FIELDS.map((field) => actor[field]), parameters];
  });
  return JSON.stringify({
    version: VERSION,
    grammar,
    seed,
    hasOwnGround: terrain.ground !== undefined,
    iteration,
    nextId,
    actors,
  });
}

/** `ground` is the host's own height function, which a swarm that ran on one needs again. */
export function loadState(save: string | Uint8Array, ground?: HeightAt): SwarmState {
  const { grammar, seed, hasOwnGround, iteration, nextId, actors } = checkSettings(FORMAT, readJson(save));
  if (hasOwnGround && !ground)
    throw new SkerryError(
      "invalid-argument",
      "This swarm ran on a ground of its host's. Give loadSwarm the same ground.",
    );
  const state = Object.assign(createEmptyState(grammar, seed, ground), { iteration, nextId });
  const byId = new Map<number, Actor>();
  for (const [id, typeName, birthIteration, parentId, fields, parameters] of actors) {
    const [type, parent] = [state.types.get(typeName), byId.get(parentId)];
    const hasValidParent = parentId === 0 || (parent !== undefined && !parent.type.behaviour);
    if (
      !type ||
      !hasValidParent ||
      byId.has(id) ||
      id >= nextId ||
      parameters.length !== Object.keys(grammar.parameters).length
    )
      throw new SkerryError("invalid-file", `The swarm save is damaged: actor ${id} does not fit with the rest.`);
    const actor = Object.assign(new Actor(id, type, birthIteration, parameters), { parent });
    for (const [index, field] of FIELDS.entries()) actor[field] = fields[index];
    byId.set(id, actor);
    addToState(state, actor);
  }
  new PopulationCount(state.agents, state.artifacts).check(state);
  // Only the heights are rebuilt. Actors that move with the ground were saved where it had already carried them.
  state.terrain.update(state.agents, state.artifacts);
  return state;
}

function readJson(save: string | Uint8Array): unknown {
  if (typeof save !== "string" && !ArrayBuffer.isView(save))
    throw new SkerryError("invalid-argument", "loadSwarm: give it the text or the bytes of a save.");
  if (save.length > MAX_BYTES)
    throw new SkerryError("limit-exceeded", "The swarm save is larger than the limit of 256 MB.");
  const text = decodeText(save);
  checkSaveSize(text);
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new SkerryError("invalid-file", "The swarm save is cut short, or is not what save() gave.", { cause });
  }
}
