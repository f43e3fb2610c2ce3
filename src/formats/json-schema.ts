/** The parts of JSON Schema that the schemas of Skerry's settings files use. `unit` is Skerry's own keyword. */
export interface SchemaNode {
  readonly type?: string | readonly string[];
  readonly description?: string;
  readonly unit?: string;
  readonly default?: unknown;
  readonly const?: unknown;
  readonly enum?: readonly unknown[];
  readonly minimum?: number;
  readonly maximum?: number;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly pattern?: string;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly items?: SchemaNode;
  readonly prefixItems?: readonly SchemaNode[];
  readonly required?: readonly string[];
  readonly anyOf?: readonly SchemaNode[];
  readonly additionalProperties?: SchemaNode | false;
  readonly properties?: Readonly<Record<string, SchemaNode>>;
}

/**
 * The schema of a property or an item. In a union it is the first alternative's that has one, except that the constants
 * of a discriminator key are gathered from all the alternatives.
 */
export function childSchema(node: SchemaNode | undefined, key: string | number): SchemaNode | undefined {
  if (node?.anyOf) {
    const found = node.anyOf.flatMap((choice) => childSchema(choice, key) ?? []);
    return found.length > 1 && found[0].const !== undefined ? { anyOf: found } : found[0];
  }
  if (typeof key === "number") return node?.prefixItems?.[key] ?? node?.items;
  return node?.properties && Object.hasOwn(node.properties, key)
    ? node.properties[key]
    : node?.additionalProperties || undefined;
}

/** What a setting accepts, in words that can follow "must be". */
export function describeAllowed(node: SchemaNode): string {
  if (node.anyOf) return node.anyOf.map(describeAllowed).join(node.anyOf[0].const === undefined ? ", or " : " or ");
  const choices = node.enum ?? (node.const === undefined ? undefined : [node.const]);
  if (choices) return choices.map((choice) => JSON.stringify(choice)).join(" or ");
  switch (node.type) {
    case "boolean":
      return "true or false";
    case "string":
      if (node.pattern?.startsWith("^#")) return 'a colour such as "#5a7d3b"';
      if (node.pattern) return "a name";
      return node.maxLength ? `text of at most ${node.maxLength} characters` : "text";
    case "array":
      return describeList(node);
    case "object":
      return node.properties ? `an object with the keys ${Object.keys(node.properties).join(", ")}` : "an object";
    default: {
      const range = node.minimum === undefined ? "" : ` from ${node.minimum} to ${node.maximum}`;
      return `${node.type === "integer" ? "a whole number" : "a number"}${range}${node.unit ? ` (${node.unit})` : ""}`;
    }
  }
}

function describeList({ prefixItems, items, minItems = 0, maxItems }: SchemaNode): string {
  if (prefixItems) {
    const isMixed = prefixItems.some(({ type }) => type !== prefixItems[0].type);
    return `a list of ${prefixItems.length}${isMixed ? " items" : `, each ${describeAllowed(prefixItems[0])}`}`;
  }
  if (maxItems === undefined) return "a list";
  if (items?.prefixItems) return `a list of ${minItems} to ${maxItems} pairs of numbers`;
  if (items?.type === "array") return `a list of ${minItems} to ${maxItems} rows of numbers`;
  return `a list of ${minItems} to ${maxItems} items`;
}
