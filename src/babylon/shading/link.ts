/** One top-level declaration of a shader's source. */
export interface Declaration {
  readonly kind: "attribute" | "varying" | "uniform" | "const" | "struct" | "function";
  readonly name: string;
  /** Its own type, or the type that it returns. */
  readonly type: string;
  readonly tokens: readonly string[];
}

/** The switches that `#if NAME` and `#if !NAME` can test in a shader's source. They do not nest. */
export type ShaderFlags = Readonly<Record<"LOW" | "HIGH" | "SHADOW_PASS", boolean>>;

/** Goes before the name of each constant, struct and function, so that none clashes with Babylon's or a host's. */
const PREFIX = "sk_";
const INPUT_KINDS = ["attribute", "varying", "uniform"];
/** A preprocessor line, a number, a word, or an operator. */
const TOKEN = /#.*|\d[\d.]*(?:e-?\d+)?|[\w$]+|[-+*/<>=!]=|&&|\|\||\S/g;
const CONDITIONAL = /#if (!?)(\w+)([\s\S]*?)(?:#else([\s\S]*?))?#endif/g;

export function tokenise(glsl: string): string[] {
  return glsl.replace(/\/\/.*/g, "").match(TOKEN) ?? [];
}

/**
 * A shader's declarations, which may come in any order. `link` picks out those that some code needs, so a program holds
 * no uniform, texture or varying that it does not read.
 */
export class ShaderModule {
  private readonly declarations = new Map<string, Declaration>();

  constructor(source: string, flags: ShaderFlags) {
    const tokens = tokenise(
      source.replace(CONDITIONAL, (_, not, flag: keyof ShaderFlags, then, otherwise = "") => {
        if (!(flag in flags)) throw new Error(`A shader tests the unknown flag ${flag}.`);
        return flags[flag] === !not ? then : otherwise;
      }),
    );
    for (let end = 0, start = 0, depth = 0; end < tokens.length; end++) {
      depth += Number(tokens[end] === "{") - Number(tokens[end] === "}");
      const isLast = tokens[end] === ";" || (tokens[end] === "}" && tokens[start] !== "struct");
      if (depth > 0 || !isLast) continue;
      this.declare(tokens.slice(start, end + 1));
      start = end + 1;
    }
  }

  has(name: string): boolean {
    return this.declarations.has(name);
  }

  /** Prefixes the names in some code, and adds all that it uses to `needed`, each after what that in turn uses. */
  link(tokens: readonly string[], needed: Map<string, Declaration>, ownName?: string): string[] {
    return tokens.map((token, index) => {
      const isField = tokens[index - 1] === "." || (tokens[0] === "struct" && tokens[index + 1] === ";");
      const declaration = isField ? undefined : this.declarations.get(token);
      if (!declaration) return token;
      const name = INPUT_KINDS.includes(declaration.kind) ? token : PREFIX + token;
      if (token !== ownName && !needed.has(name)) {
        const linked = this.link(declaration.tokens, needed, token);
        needed.set(name, {
          ...declaration,
          name,
          type: linked[declaration.kind === "function" ? 0 : 1],
          tokens: linked,
        });
      }
      return name;
    });
  }

  private declare(tokens: string[]): void {
    const [first] = tokens;
    const kind = ([...INPUT_KINDS, "const", "struct"].includes(first) ? first : "function") as Declaration["kind"];
    const name = tokens[kind === "function" || kind === "struct" ? 1 : 2];
    // A shader may take in the same source by two routes.
    if ((this.declarations.get(name)?.tokens ?? tokens).join() !== tokens.join())
      throw new Error(`A shader declares ${name} twice.`);
    this.declarations.set(name, { kind, name, type: "", tokens });
  }
}
