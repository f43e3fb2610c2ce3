import { observe, onAdd, registerQuery } from "bitecs";
import type { Component, Entity } from "../../core/entities.js";
import { SkerryError } from "../../core/errors.js";
import { ARRAY_TYPES, type ArrayTypeName, arrayTypeNameOf, withRoomFor } from "../../core/typed-arrays.js";
import type { GameComponent, GameWorld } from "./world.js";

/** A component's fields, each with the type of its numbers, such as `{ value: "f32" }`. */
export type FieldTypes = Readonly<Record<string, ArrayTypeName>>;

interface ArraysByType {
  f32: Float32Array;
  f64: Float64Array;
  i32: Int32Array;
  u32: Uint32Array;
  u16: Uint16Array;
  u8: Uint8Array;
}

/** A bitECS component: an array for each field, indexed by entity. An array is replaced as it grows, so keep none. */
export type ComponentOf<Fields extends FieldTypes> = { readonly [Name in keyof Fields]: ArraysByType[Fields[Name]] };

export const [MAX_COMPONENTS, MAX_FIELDS] = [256, 64];
/** Of a component or a field. */
export const NAME_PATTERN = /^[A-Za-z]\w{0,63}$/;

/** Makes a component, or gives back the one of that name. */
export function defineComponent(world: GameWorld, name: string, fields: FieldTypes = {}): Component {
  checkDefinition(world, name, fields);
  const component = world.game.components.get(name) ?? addComponentNamed(world, name);
  const known = Object.entries(component.arrays).map(([field, values]) => [field, arrayTypeNameOf(values)]);
  const added = Object.keys(fields).filter((field) => !Object.hasOwn(component.arrays, field));
  // A later version of a game may add fields to a component from a save, since that loses nothing.
  if (known.some(([field, type]) => fields[field] !== type) || (component.isDefined && added.length > 0)) {
    const [before, now] = [Object.fromEntries(known), fields].map((each) => JSON.stringify(each));
    const cause = `${name} ${component.isDefined ? "is already defined" : "was saved"} as ${before}, and not ${now}`;
    throw new SkerryError("invalid-argument", `defineComponent: ${cause}. Give the same fields, or another name.`);
  }
  for (const field of added) addField(world, component, field, fields[field]);
  component.isDefined = true;
  return component.arrays;
}

function checkDefinition({ components, game }: GameWorld, name: string, fields: FieldTypes): void {
  const refuse = (cause: string, code: SkerryError["code"] = "invalid-argument"): never => {
    throw new SkerryError(code, `defineComponent: ${cause}.`);
  };
  if (typeof fields !== "object" || fields === null || Array.isArray(fields))
    refuse('give a name and then the fields, such as "Health", { value: "f32" }');
  if (Object.keys(fields).length > MAX_FIELDS) refuse(`a component has at most ${MAX_FIELDS} fields`, "limit-exceeded");
  for (const each of [name, ...Object.keys(fields)]) {
    if (typeof each !== "string" || !NAME_PATTERN.test(each))
      refuse(
        `"${String(each).slice(0, 70)}" is no name. Use a letter, and then up to 63 letters, digits and underscores`,
      );
  }
  if (Object.hasOwn(components, name) && !game.components.has(name))
    refuse(`${name} is one of Skerry's own. Choose another name`);
  const wrong = Object.keys(fields).find((field) => !ARRAY_TYPES.has(fields[field]));
  if (wrong) refuse(`the type of ${name}.${wrong} must be one of ${[...ARRAY_TYPES.keys()].join(", ")}`);
  if (game.components.size === MAX_COMPONENTS && !game.components.has(name))
    refuse(`an island has at most ${MAX_COMPONENTS} components of yours`, "limit-exceeded");
}

/** Adds a component with no fields yet. */
export function addComponentNamed(world: GameWorld, name: string): GameComponent {
  const { components } = world.game;
  const component: GameComponent = { arrays: {}, members: new Set(), unloaded: new Map(), isDefined: false };
  // Every entity with an id has a slot from the start, so that a write before `addComponent` is not lost.
  if (components.size === 0) {
    observe(world, onAdd(world.components.Identity), (entity) => {
      for (const { arrays } of components.values()) clearSlot(arrays, entity);
    });
  }
  const { addObservable, removeObservable } = registerQuery(world, [component.arrays]);
  addObservable.subscribe((entity) => {
    component.members.add(entity);
    makeRoom(component.arrays, entity);
  });
  const { notify } = removeObservable;
  // It is cleared after every observer has run, so that one of the game's can still read the values.
  removeObservable.notify = (entity): ReturnType<typeof notify> => {
    try {
      return notify(entity);
    } finally {
      component.members.delete(entity);
      clearSlot(component.arrays, entity);
    }
  };
  components.set(name, component);
  return component;
}

export function addField(world: GameWorld, { arrays }: GameComponent, field: string, type: ArrayTypeName): void {
  const ArrayType = ARRAY_TYPES.get(type) as typeof Float64Array;
  arrays[field] = new ArrayType(world.components.Identity.id.length);
}

function makeRoom(arrays: Component, entity: Entity): void {
  for (const field in arrays) arrays[field] = withRoomFor(arrays[field], entity);
}

function clearSlot(arrays: Component, entity: Entity): void {
  makeRoom(arrays, entity);
  for (const field in arrays) arrays[field][entity] = 0;
}
