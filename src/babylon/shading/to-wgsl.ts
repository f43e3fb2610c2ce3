import type { Declaration } from "./link.js";
import { type Expression, ExpressionTranslator, type Signature, wgslName, wgslType } from "./wgsl-expressions.js";

// Each shader is written once, in GLSL, and translated for WebGPU. The translator takes float, bool, vec2 to vec4, mat4
// and structs; constants and functions; and if, for, return and discard. It throws on anything else, such as integers,
// arrays, out parameters, a variable with no first value, or assigning to a parameter or to a swizzle of several parts.

export type ShaderStage = "vertex" | "fragment";

const BUILT_IN_TYPES = ["float", "bool", "vec2", "vec3", "vec4", "mat4"];
const ASSIGNMENTS = ["=", "+=", "-=", "*=", "/="];

/** Translates the code of one stage: first its declarations, each after those that it uses, and then its statements. */
export class WgslTranslator extends ExpressionTranslator {
  private readonly stage: ShaderStage;
  private returnType = "void";

  /** `variables` and `functions` are those of the shader that the code is put into. */
  constructor(
    stage: ShaderStage,
    variables: Record<string, Expression> = {},
    functions: Record<string, Signature> = {},
  ) {
    super();
    this.stage = stage;
    this.variables = new Map(Object.entries(variables));
    for (const [name, signature] of Object.entries(functions)) this.signatures.set(name, signature);
  }

  declaration({ kind, name, type, tokens }: Declaration): string {
    [this.tokens, this.position] = [tokens, kind === "const" ? 4 : 3];
    if (kind === "function") return this.function(name, type);
    if (kind === "struct") {
      const fields = this.parameters(";", "}");
      this.signatures.set(name, { code: name, type: name, parameters: fields });
      return `struct ${name} { ${listOf(fields)} }`;
    }
    if (type === "sampler2D") {
      this.variables.set(name, { code: name, type });
      return `var ${name}Sampler: sampler;\nvar ${name}: texture_2d<f32>;`;
    }
    // Babylon's WGSL keeps each sort of input in a struct.
    const varyings = this.stage === "vertex" ? "vertexOutputs." : "fragmentInputs.";
    const owner = { const: "", uniform: "uniforms.", attribute: "vertexInputs.", varying: varyings }[kind];
    const value = kind === "const" ? ` = ${this.expressionOf(type)}` : "";
    this.expect(";");
    this.variables.set(name, { code: owner + name, type, isAssignable: owner === "vertexOutputs." });
    return `${kind} ${name}: ${wgslType(this.checkType(type))}${value};`;
  }

  /** Variables that these declare are known to later statements too. */
  statements(tokens: readonly string[]): string {
    [this.tokens, this.position] = [tokens, 0];
    let code = "";
    while (this.position < tokens.length) code += `${this.statement()}\n`;
    return code;
  }

  private function(name: string, type: string): string {
    const parameters = this.parameters(",", ")");
    this.returnType = type;
    const body = this.scoped(() => {
      for (const [each, eachType] of parameters) this.declareLocal(each, eachType, false);
      return this.block();
    });
    this.signatures.set(name, { code: name, type, parameters });
    return `fn ${name}(${listOf(parameters)})${type === "void" ? "" : ` -> ${wgslType(this.checkType(type))}`} ${body}`;
  }

  private parameters(separator: string, end: string): Map<string, string> {
    const parameters = new Map<string, string>();
    while (!this.accept(end)) {
      const type = this.checkType(this.next());
      parameters.set(this.next(), type);
      this.accept(separator);
    }
    return parameters;
  }

  private statement(): string {
    if (this.tokens[this.position].startsWith("#")) return this.next();
    if (this.accept("if")) {
      this.expect("(");
      const condition = this.expressionOf("bool");
      this.expect(")");
      return `if (${condition}) ${this.block()}${this.accept("else") ? ` else ${this.block()}` : ""}`;
    }
    if (this.accept("for")) return this.scoped(() => this.loop());
    const code = this.simpleStatement();
    this.expect(";");
    return `${code};`;
  }

  private loop(): string {
    this.expect("(");
    const [start, condition] = [this.statement(), this.expressionOf("bool")];
    this.expect(";");
    const step = this.simpleStatement();
    this.expect(")");
    return `for (${start} ${condition}; ${step}) ${this.block()}`;
  }

  private simpleStatement(): string {
    if (this.accept("discard")) return "discard";
    if (this.accept("return")) return `return ${this.returnType === "void" ? "" : this.expressionOf(this.returnType)}`;
    if (this.isType(this.tokens[this.position])) {
      const [type, name] = [this.next(), this.next()];
      this.expect("=");
      const value = this.expressionOf(type);
      return `var ${this.declareLocal(name, type, true)}: ${wgslType(type)} = ${value}`;
    }
    const target = this.expression();
    if (target.type === "void") return target.code;
    const operator = this.next();
    if (!ASSIGNMENTS.includes(operator)) this.refuse(`"${operator}"`);
    if (!target.isAssignable) this.refuse(`an assignment to ${target.code}`);
    return `${target.code} ${operator} ${operator === "=" ? this.expressionOf(target.type) : this.expression().code}`;
  }

  private block(): string {
    return this.scoped(() => {
      if (!this.accept("{")) return `{ ${this.statement()} }`;
      let code = "";
      while (!this.accept("}")) code += `${this.statement()}\n`;
      return `{\n${code}}`;
    });
  }

  private scoped(translate: () => string): string {
    const outer = this.variables;
    this.variables = new Map(outer);
    const code = translate();
    this.variables = outer;
    return code;
  }

  private declareLocal(name: string, type: string, isAssignable: boolean): string {
    // The linker goes by names alone, so it would take a variable for the declaration that it hides.
    if (name.startsWith("sk_")) this.refuse(`a variable that hides ${name}`);
    this.variables.set(name, { code: wgslName(name), type, isAssignable });
    return wgslName(name);
  }

  private isType(name: string): boolean {
    return BUILT_IN_TYPES.includes(name) || this.signatures.get(name)?.type === name;
  }

  private checkType(name: string): string {
    return this.isType(name) ? name : this.refuse(`the type ${name}`);
  }
}

function listOf(parameters: ReadonlyMap<string, string>): string {
  return [...parameters].map(([name, type]) => `${wgslName(name)}: ${wgslType(type)}`).join(", ");
}
