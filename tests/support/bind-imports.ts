import type { Plugin } from "vite";

const NAMED_IMPORT = /^import \{([^}]*)\} from ("\.[^"?]*");/gm;

/**
 * Vitest reads an imported name through a getter at each use, which slows hot loops severalfold.
 * The source has no import cycles and no exported variables, so each name can be read once.
 */
export function bindImports(): Plugin {
  return {
    name: "bind-imports",
    enforce: "post",
    apply: (_, { command, mode }) => command === "serve" && mode === "test",
    transform(code, id) {
      if (id.includes("node_modules") || !id.endsWith(".ts")) return undefined;
      const bound = code.replace(
        NAMED_IMPORT,
        (_, names: string, path: string, at: number) =>
          `import * as bound${at} from ${path}; const {${names.replaceAll(" as ", ": ")}} = bound${at};`,
      );
      // No line has moved, so the source map still holds.
      return { code: bound, map: null };
    },
  };
}
