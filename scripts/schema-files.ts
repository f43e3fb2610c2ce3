import { childSchema, describeAllowed, type SchemaNode } from "../src/formats/json-schema.js";
import { toJsonSchema } from "../src/formats/to-json-schema.js";
import { levelSchema } from "../src/island/level.js";
import { grammarShape } from "../src/swarm/grammar/schema.js";

/** The files that are generated from the settings schemas, by path. */
export function schemaFiles(): Record<string, string> {
  const schema = toJsonSchema(levelSchema);
  const isSection = ([, node]) => node.properties || node.items?.properties;
  const sections = Object.entries(schema.properties).filter(isSection);
  const plain = Object.entries(schema.properties).filter((entry) => !isSection(entry));
  const page = [
    "# Settings",
    "Every key of a [level](levels.md). `npm run schema` writes this page from the schemas in the source.",
    table(plain.flatMap(([key, node]) => rows(key, node))),
    ...sections.flatMap(([key, node]) => [
      `## ${key}`,
      node.description,
      table(node.items ? rowsWithin(`${key}[]`, node.items) : rowsWithin(key, node)),
    ]),
  ];
  return {
    "levels/level.schema.json": `${JSON.stringify(schema, null, 2)}\n`,
    "levels/swarm.schema.json": `${JSON.stringify(toJsonSchema(grammarShape), null, 2)}\n`,
    "docs/settings.md": `${page.join("\n\n")}\n`,
  };
}

function table(lines: string[]): string {
  return ["| Key | Allowed | Default | Meaning |", "| --- | --- | --- | --- |", ...lines].join("\n");
}

function rows(path: string, node: SchemaNode): string[] {
  if (node.properties) return [`| **\`${path}\`** | | | ${node.description} |`, ...rowsWithin(path, node)];
  const usual = node.default === undefined ? "" : `\`${JSON.stringify(node.default)}\``;
  const row = `| \`${path}\` | ${describeAllowed(node)} | ${usual} | ${node.description ?? node.anyOf[0].description} |`;
  return [row, ...(node.items ? rowsWithin(`${path}[]`, node.items) : [])];
}

function rowsWithin(path: string, node: SchemaNode): string[] {
  const keys = new Set((node.anyOf ?? [node]).flatMap((choice) => Object.keys(choice.properties ?? {})));
  return [...keys].flatMap((key) => rows(`${path}.${key}`, childSchema(node, key)));
}
