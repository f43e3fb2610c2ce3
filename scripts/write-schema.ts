import { writeFileSync } from "node:fs";
import { schemaFiles } from "./schema-files.js";

for (const [path, text] of Object.entries(schemaFiles())) writeFileSync(path, text);
