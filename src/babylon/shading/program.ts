import type { QualityName } from "../quality.js";
import { COMMON_SOURCE } from "./common.js";
import { type Declaration, ShaderModule, tokenise } from "./link.js";
import { BEFORE_MAIN, babylonVariables, type PatchTarget, patchesFor } from "./patches.js";
import type { Shader } from "./shader.js";
import { SHARED_UNIFORMS_SOURCE } from "./shared-uniforms.js";
import type { ShaderStage, WgslTranslator } from "./to-wgsl.js";

/** What decides a program's text, besides its shader. */
export interface ProgramOptions {
  readonly quality: QualityName;
  readonly target: PatchTarget;
  readonly isWgsl: boolean;
  /** Babylon turns them off in Chrome on a Mac and on some phones, and then names its lights' data otherwise. */
  readonly hasUniformBuffers: boolean;
}

/** A shader, linked and ready to be put into one of Babylon's. */
export interface Program {
  /** The define that turns its code on, by which Babylon also tells compiled programs apart. */
  readonly define: string;
  /** For each stage, patterns in Babylon's text, with their replacements. In WGSL those need `loadWgslTranslator` first. */
  readonly replacements: Readonly<Record<ShaderStage, () => ReadonlyMap<RegExp, string>>>;
  readonly attributes: readonly string[];
  readonly uniforms: readonly Pick<Declaration, "name" | "type">[];
  readonly textures: readonly string[];
}

type Writer = Pick<WgslTranslator, "declaration" | "statements">;

const COLOUR = new Map([["colour", "vec3"]]);
const BABYLON_FUNCTIONS = {
  toGammaSpace: { code: "toGammaSpaceVec3", type: "vec3", parameters: COLOUR },
  toLinearSpace: { code: "toLinearSpaceVec3", type: "vec3", parameters: COLOUR },
};

let Translator: typeof WgslTranslator | undefined;

/** The translator is a separate download, since WebGL never runs it. */
export async function loadWgslTranslator(): Promise<void> {
  Translator ??= (await import("./to-wgsl.js")).WgslTranslator;
}

export function hasWgslTranslator(): boolean {
  return Translator !== undefined;
}

const programs = new WeakMap<Shader, Map<string, Program>>();

export function programOf(shader: Shader, options: ProgramOptions): Program {
  const known = programs.get(shader) ?? new Map<string, Program>();
  const key = JSON.stringify(options);
  const program = known.get(key) ?? buildProgram(shader, options);
  programs.set(shader, known.set(key, program));
  return program;
}

function buildProgram(shader: Shader, options: ProgramOptions): Program {
  const { quality, target } = options;
  const flags = { LOW: quality === "low", HIGH: quality === "high", SHADOW_PASS: target === "shadowMap" };
  const module = new ShaderModule(SHARED_UNIFORMS_SOURCE + COMMON_SOURCE + shader.source, flags);
  const define = `SKERRY_${shader.name}_${quality}`.toUpperCase();
  const used = new Map<string, Declaration>();

  function buildStage(stage: ShaderStage): () => Map<RegExp, string> {
    const needed = new Map<string, Declaration>();
    const patches = patchesFor(shader, module, target, stage).map(
      ([pattern, statements]) => [pattern, module.link(tokenise(statements), needed)] as const,
    );
    for (const declaration of needed.values()) used.set(declaration.name, declaration);
    let written: Map<RegExp, string> | undefined;
    return () => {
      // Babylon asks for the patterns as soon as a plugin is made, and for the code again when it compiles.
      if (options.isWgsl && !Translator)
        return new Map([BEFORE_MAIN, ...patches.map(([pattern]) => pattern)].map((pattern) => [pattern, "$1"]));
      written ??= writeStage(createWriter(stage, options), [...needed.values()], patches);
      return written;
    };
  }

  function writeStage(
    writer: Writer,
    needed: Declaration[],
    patches: (readonly [RegExp, string[]])[],
  ): Map<RegExp, string> {
    const declarations = needed.flatMap((declaration) => {
      const code = writer.declaration(declaration);
      // A material declares its plugins' uniforms itself.
      return target === "material" && isPlainUniform(declaration) ? [] : code;
    });
    const guarded = (code: string): string => `\n#ifdef ${define}\n${code}\n#endif\n`;
    // Textures are read inside branches, where what they add has faded to nothing at the edge.
    const head = guarded(["#define DISABLE_UNIFORMITY_ANALYSIS", ...declarations].join("\n"));
    return new Map([
      [BEFORE_MAIN, `${head}$1`],
      ...patches.map(([pattern, tokens]) => [pattern, `$1${guarded(writer.statements(tokens))}`] as const),
    ]);
  }

  const replacements = { vertex: buildStage("vertex"), fragment: buildStage("fragment") };
  const all = [...used.values()];
  return {
    define,
    replacements,
    attributes: all.filter(({ kind }) => kind === "attribute").map(({ name }) => name),
    uniforms: all.filter(isPlainUniform),
    textures: all.filter(({ type }) => type === "sampler2D").map(({ name }) => name),
  };
}

function isPlainUniform({ kind, type }: Declaration): boolean {
  return kind === "uniform" && type !== "sampler2D";
}

function createWriter(stage: ShaderStage, { isWgsl, hasUniformBuffers }: ProgramOptions): Writer {
  const variables = new Map(Object.entries(babylonVariables(hasUniformBuffers)));
  if (isWgsl && Translator) {
    const inWgsl = [...variables].map(([name, [type, code = name]]) => [name, { code, type, isAssignable: true }]);
    return new Translator(stage, Object.fromEntries(inWgsl), BABYLON_FUNCTIONS);
  }
  const write = (tokens: readonly string[]): string =>
    tokens.map((token) => (token.startsWith("#") ? `\n${token}\n` : (variables.get(token)?.[2] ?? token))).join(" ");
  return { declaration: ({ tokens }) => write(tokens), statements: write };
}
