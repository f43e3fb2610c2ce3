import * as z from "zod";
import { SkerryError } from "../core/errors.js";
import { decodeText } from "../core/text.js";
import { checkSettings } from "../formats/check-settings.js";
import { Actor } from "./actor.js";
import { checkSaveSize } from "./check-save-size.js";
import { grammarSchema } from "./grammar/parse.js";
import { Census } from "./guard.js";
import { LIMITS } from "./limits.js";
import { emptyState, enlist, type SwarmState } from "./state.js";
import type { HeightAt } from "./terrain.js";

const VERSION = 1;
const MAX_BYTES = 256 * 1024 * 1024;
const FIELDS = ["x", "y", "z", "vx", "vy", "vz", "centreX", "centreY", "centreZ", "energy"] as const;

const count = z.number().int().min(0).max(Number.MAX_SAFE_INTEGER);
const numbers = z.array(z.number().min(-1e15).max(1e15));

/** Its id, type, iteration of birth and back-reference or 0, then `FIELDS`, and its parameters. */
const savedActor = z.tuple([
  count.min(1),
  z.string(),
  count,
  count,
  numbers.length(FIELDS.length),
  numbers.max(LIMITS.parameters),
]);

const schema = z.strictObject({
  version: z.literal(VERSION),
  grammar: grammarSchema,
  seed: z.string(),
  hasOwnGround: z.boolean(),
  iteration: count,
  nextId: count,
  actors: z.array(savedActor).max(LIMITS.agents + LIMITS.artifacts),
});

const FORMAT = { noun: "swarm save", schema, version: VERSION, code: "invalid-file" } as const;

export function saveState({ grammar, seed, iteration, nextId, agents, artifacts, terrain }: SwarmState): string {
  const actors = [...artifacts, ...agents].map((actor) => {
    const { id, kind, born, parent, parameters } = actor;
    return [id, kind.name, born, parent?.id ?? 0, FIELDS.map((field) => actor[field]), parameters];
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

export function loadState(save: string | Uint8Array, ground?: HeightAt): SwarmState {
  const { grammar, seed, hasOwnGround, iteration, nextId, actors } = checkSettings(FORMAT, readJson(save));
  if (hasOwnGround && !ground)
    throw new SkerryError(
      "invalid-argument",
      "This swarm ran on a ground of its host's. Give loadSwarm the same ground.",
    );
  const state = Object.assign(emptyState(grammar, seed, ground), { iteration, nextId });
  const byId = new Map<number, Actor>();
  for (const [id, type, born, parentId, fields, parameters] of actors) {
    const [kind, parent] = [state.kinds.get(type), byId.get(parentId)];
    const hasSoundLink = parentId === 0 || (parent !== undefined && !parent.kind.behaviour);
    if (
      !kind ||
      !hasSoundLink ||
      byId.has(id) ||
      id >= nextId ||
      parameters.length !== Object.keys(grammar.parameters).length
    )
      throw new SkerryError("invalid-file", `The swarm save is damaged: actor ${id} does not fit with the rest.`);
    const actor = Object.assign(new Actor(id, kind, born, parameters), { parent });
    for (const [at, field] of FIELDS.entries()) actor[field] = fields[at];
    byId.set(id, actor);
    enlist(state, actor);
  }
  new Census(state.agents, state.artifacts).check(state);
  // The anchored actors were saved where this ground had carried them.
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
