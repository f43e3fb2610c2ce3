import fc from "fast-check";
import { childSchema } from "../../src/formats/json-schema.js";

// `nat` favours small numbers, which would put most of the damage at the start of a file.
const anyIndex = fc.noBias(fc.nat());
const oneToFour = (edit) => fc.oneof(fc.tuple(edit), fc.array(edit, { minLength: 2, maxLength: 4 }));

const NUMBERS =
  "0 -0 1 -1 2 0.5 3 17 1000 65536 1e-9 5e-324 1e7 2147483648 4294967296 9007199254740993 1e308 1e999 -1e999";
const NAMES = ["__proto__", "constructor", "toString", "length", "", " ", "<b>&", "島", "\ud800", "\0"];
const MARKS = [..."()[]{}<>,;:.\"'#|\\/*-=\t\n\r\ufeff", "//", "/*", "*/"];
const TOKEN = /\d+(?:\.\d+)?|[\p{L}_]+|[\s\S]/gu;

/** Bytes changed, cut out, repeated or cut off, and fields of 2 or 4 bytes set to their extremes. */
export function damagedBytes(bytes) {
  const field = fc.constantFrom("0000", "ffff", "ff7f", "7fff", "0020", "2000", "00000000", "ffffffff", "ffffff7f");
  const edit = fc.oneof(
    { weight: 4, arbitrary: fc.nat(255).map((byte) => (rest) => [Buffer.of(byte), rest.subarray(1)]) },
    { weight: 3, arbitrary: field.map((hex) => (rest) => [Buffer.from(hex, "hex"), rest.subarray(hex.length / 2)]) },
    fc.nat(16).map((count) => (rest) => [rest.subarray(count)]),
    fc.nat(64).map((count) => (rest) => [rest.subarray(0, count), rest]),
    fc.constant(() => []),
  );
  const apply = (file, [where, change]) => {
    const at = where % (file.length + 1);
    return Buffer.concat([file.subarray(0, at), ...change(file.subarray(at))]);
  };
  return oneToFour(fc.tuple(anyIndex, edit)).map((edits) => edits.reduce(apply, Buffer.from(bytes)));
}

/** Words, numbers and marks swapped, dropped, added or repeated. `words` are those of the language. */
export function damagedTokens(text, words, repeats) {
  const tokens = text.match(TOKEN);
  const number = fc.constantFrom(...NUMBERS.split(" "));
  const token = fc.oneof(fc.constantFrom(...tokens, ...words), fc.constantFrom(...NAMES, ...MARKS), number);
  const nextNumber = (value) => (rest) => [rest.join("").replace(/\d+(\.\d+)?/, value)];
  const repeat =
    ([count, span]) =>
    (rest) => [fill(rest.slice(0, span + 1).join(""), count), ...rest];
  const edit = fc.oneof(
    { weight: 3, arbitrary: number.map(nextNumber) },
    token.map((put) => (rest) => [put, ...rest]),
    token.map((put) => (rest) => [put, ...rest.slice(1)]),
    fc.nat(8).map((count) => (rest) => rest.slice(count + 1)),
    fc.tuple(fc.constantFrom(...repeats), fc.nat(12)).map(repeat),
    fc.tuple(fc.constantFrom(...repeats), token).map(([count, put]) => (rest) => [fill(put, count), ...rest]),
  );
  const apply = (parts, [where, change]) => {
    const at = where % (parts.length + 1);
    return [...parts.slice(0, at), ...change(parts.slice(at))];
  };
  return oneToFour(fc.tuple(anyIndex, edit)).map((edits) => edits.reduce(apply, tokens).join(""));
}

/** Any string of a language's words. */
export function anyWords(words) {
  return fc.array(fc.constantFrom(...words), { maxLength: 40, size: "max" }).map((picked) => picked.join(""));
}

/** Text that goes into the JSON as it is, since `JSON.stringify` cannot write 1e999. */
class Verbatim {
  constructor(text) {
    this.text = text;
  }
}

/** Well-formed JSON with values and keys changed. Given its JSON Schema, numbers also go to the ends of their ranges. */
export function damagedValues(value, repeats, schema) {
  const verbatim = (...texts) => fc.constantFrom(...texts).map((text) => () => new Verbatim(text));
  const repeat = fc.constantFrom(...repeats);
  const edit = fc.oneof(
    { weight: 3, arbitrary: verbatim(...NUMBERS.split(" ")) },
    verbatim("null", "true", "[]", "{}", "[[]]", "[{}]", '{"__proto__":{"x":1}}', '{"toString":1}'),
    fc.constantFrom(...NAMES).map((name) => () => name),
    fc.constantFrom(...NAMES).map((name) => (old) => withFirstKey(old, name)),
    fc.constant(() => undefined),
    anyIndex.map((where) => () => pick(nodesIn(value), where).value),
    repeat.map((count) => (old) => lengthened(old, count)),
    repeat.map((count) => () => new Verbatim(`${fill("[", count / 2)}${fill("]", count / 2)}`)),
    { weight: schema ? 6 : 0, arbitrary: extreme },
  );
  return edited(value, oneToFour(fc.tuple(anyIndex, edit)), schema);
}

/** JSON in which every value is allowed on its own, and several are at the ends of their ranges. */
export function extremeValues(value, schema) {
  return edited(value, fc.array(fc.tuple(anyIndex, extreme), { minLength: 4, maxLength: 16, size: "max" }), schema);
}

const extreme = anyIndex.map((where) => (old, node) => {
  const ends = (node?.anyOf ?? [node]).flatMap((choice) => choice?.enum ?? [choice?.minimum, choice?.maximum]);
  const choices = typeof old === "boolean" ? [!old] : ends.filter((end) => typeof end === typeof old);
  return pick(choices, where) ?? old;
});

function edited(value, edits, schema) {
  const apply = (root, [where, change]) => {
    const { path, value: old } = pick(nodesIn(root), where);
    return replaced(root, path, change(old, path.reduce(childSchema, schema)));
  };
  return edits.map((list) => write(list.reduce(apply, value)));
}

const pick = (items, where) => items[where % items.length];
const fill = (text, length) => text.repeat(Math.ceil(length / (text.length || 1)));
const isContainer = (value) => typeof value === "object" && value !== null && !(value instanceof Verbatim);

function nodesIn(value, path = []) {
  const entries = Array.isArray(value) ? [...value.entries()] : isContainer(value) ? Object.entries(value) : [];
  return [{ path, value }, ...entries.flatMap(([key, child]) => nodesIn(child, [...path, key]))];
}

function replaced(root, [key, ...rest], value) {
  if (key === undefined) return value;
  const child = replaced(root[key], rest, value);
  return Array.isArray(root) ? root.with(key, child) : { ...root, [key]: child };
}

function withFirstKey(old, name) {
  if (!isContainer(old)) return { [name]: old };
  return Object.fromEntries(Object.entries(old).map(([key, child], index) => [index === 0 ? name : key, child]));
}

/** A list, an object or a string of about `length` characters, made of copies of what it held. */
function lengthened(old, length) {
  if (typeof old === "string") return fill(old, length);
  const item = write(isContainer(old) ? Object.values(old)[0] : old) || "0";
  if (!isContainer(old) || Array.isArray(old)) return new Verbatim(`[${fill(`${item},`, length)}${item}]`);
  const entries = Array.from({ length: Math.ceil(length / (item.length + 10)) }, (_, index) => `"k${index}":${item}`);
  return new Verbatim(`{${entries}}`);
}

function write(value) {
  if (value instanceof Verbatim) return value.text;
  if (!isContainer(value)) return JSON.stringify(value) ?? "";
  const entries = Object.entries(value).filter(([, child]) => child !== undefined);
  if (Array.isArray(value)) return `[${entries.map(([, child]) => write(child))}]`;
  return `{${entries.map(([key, child]) => `${JSON.stringify(key)}:${write(child)}`)}}`;
}
