/** An expression in WGSL, with its GLSL type. */
export interface Expression {
  readonly code: string;
  readonly type: string;
  /** Whether WGSL lets it be assigned to. A parameter, a uniform and a swizzle of several parts cannot be. */
  readonly isAssignable?: boolean;
}

/** A function, or a struct's constructor, whose parameters are its fields. */
export interface Signature {
  readonly code: string;
  readonly type: string;
  readonly parameters: ReadonlyMap<string, string>;
}

const SIZES: Readonly<Record<string, number>> = { float: 1, vec2: 2, vec3: 3, vec4: 4 };
/** From the loosest binding to the tightest. */
const OPERATORS = [["||"], ["&&"], ["==", "!=", "<", ">", "<=", ">="], ["+", "-"], ["*", "/"]];
const SCALAR_BUILT_INS = ["length", "distance", "dot"];
const VECTOR_BUILT_INS =
  "abs sign floor fract sqrt exp log sin cos asin pow min max clamp mix step smoothstep normalize reflect cross";
const TEXTURE_READS = new Map([
  ["texture2D", "textureSample"],
  ["textureLod", "textureSampleLevel"],
]);

export function wgslType(type: string): string {
  return type === "float" ? "f32" : type === "mat4" ? "mat4x4f" : type in SIZES ? `${type}f` : type;
}

/** A name of ours as WGSL has it. The mark keeps it clear of WGSL's many reserved words. */
export function wgslName(name: string): string {
  return `${name}_`;
}

/** A recursive descent parser of GLSL expressions, which writes WGSL as it goes and throws on what has none. */
export class ExpressionTranslator {
  protected variables = new Map<string, Expression>();
  protected readonly signatures = new Map<string, Signature>();
  protected tokens: readonly string[] = [];
  protected position = 0;

  protected refuse(what: string): never {
    const near = this.tokens.slice(Math.max(0, this.position - 12), this.position + 3).join(" ");
    throw new Error(`Cannot translate ${what} to WGSL, near "${near}".`);
  }

  protected next(): string {
    return this.tokens[this.position++] ?? this.refuse("unfinished code");
  }

  protected accept(token: string): boolean {
    const isNext = this.tokens[this.position] === token;
    if (isNext) this.position++;
    return isNext;
  }

  protected expect(token: string): void {
    if (!this.accept(token)) this.refuse(`"${this.tokens[this.position]}" in place of "${token}"`);
  }

  protected expressionOf(type: string): string {
    const value = this.expression();
    return value.type === type ? value.code : this.refuse(`a ${value.type} in place of a ${type}`);
  }

  protected expression(): Expression {
    const first = this.binary(0);
    if (!this.accept("?")) return first;
    const { code, type } = this.expression();
    this.expect(":");
    if (!(type in SIZES)) this.refuse(`?: on a ${type}`);
    return { code: `select(${this.expressionOf(type)}, ${code}, ${first.code})`, type };
  }

  private binary(level: number): Expression {
    if (level === OPERATORS.length) return this.unary();
    let left = this.binary(level + 1);
    while (OPERATORS[level].includes(this.tokens[this.position])) {
      const operator = this.next();
      const right = this.binary(level + 1);
      const operands = operator === "*" && left.type === "mat4" ? [right] : [left, right];
      const type =
        level < 2 ? "bool" : operands[0].type === "mat4" && operands.length === 1 ? "mat4" : this.widest(operands);
      if (level === 2 && type !== "float") this.refuse("a comparison of vectors");
      left = { code: `(${left.code} ${operator} ${right.code})`, type: level === 2 ? "bool" : type };
    }
    return left;
  }

  private unary(): Expression {
    const sign = ["-", "!"].find((token) => this.accept(token));
    if (sign) {
      const { code, type } = this.unary();
      return { code: `(${sign}${code})`, type };
    }
    let value = this.primary();
    for (;;) {
      if (this.accept(".")) value = this.member(value, this.next());
      else if (value.type === "mat4" && this.accept("[")) {
        value = { ...value, code: `${value.code}[${this.next()}]`, type: "vec4" };
        this.expect("]");
      } else return value;
    }
  }

  private member(owner: Expression, name: string): Expression {
    const type = this.signatures.get(owner.type)?.parameters.get(name);
    if (type) return { ...owner, code: `${owner.code}.${wgslName(name)}`, type };
    const size = SIZES[owner.type];
    const isSwizzle = ["xyzw", "rgba"].some((set) => [...name].every((part) => set.slice(0, size).includes(part)));
    if (!(size > 1 && isSwizzle)) this.refuse(`.${name} of a ${owner.type}`);
    const code = `${owner.code}.${name}`;
    return name.length === 1 ? { ...owner, code, type: "float" } : { code, type: `vec${name.length}` };
  }

  private primary(): Expression {
    const token = this.next();
    if (/^\d/.test(token)) return /[.e]/.test(token) ? { code: token, type: "float" } : this.refuse("an integer");
    if (token === "(") {
      const { code, type } = this.expression();
      this.expect(")");
      return { code, type };
    }
    if (!this.accept("(")) return this.variables.get(token) ?? this.refuse(`"${token}"`);
    const values: Expression[] = [];
    while (!this.accept(")")) {
      if (values.length > 0) this.expect(",");
      values.push(this.expression());
    }
    return this.call(token, values);
  }

  private call(name: string, values: readonly Expression[]): Expression {
    const codes = values.map(({ code }) => code);
    const types = values.map(({ type }) => type).join();
    const signature = this.signatures.get(name);
    if (signature && types === [...signature.parameters.values()].join())
      return { code: `${signature.code}(${codes.join(", ")})`, type: signature.type };
    const read = TEXTURE_READS.get(name);
    if (read && types.startsWith("sampler2D,vec2"))
      return { code: `${read}(${codes[0]}, ${codes[0]}Sampler, ${codes.slice(1).join(", ")})`, type: "vec4" };
    if (name === "mat4" && types === "vec4,vec4,vec4,vec4") return { code: `mat4x4f(${codes.join(", ")})`, type: name };
    // GLSL drops the parts that a constructor has no room for, and WGSL does not.
    if (name in SIZES && [1, SIZES[name]].includes(values.reduce((sum, { type }) => sum + SIZES[type], 0)))
      return { code: `${wgslType(name)}(${codes.join(", ")})`, type: name };
    if (![...SCALAR_BUILT_INS, ...VECTOR_BUILT_INS.split(" ")].includes(name)) this.refuse(`${name}(${types})`);
    // GLSL lets a scalar stand for a vector in most of these, and WGSL does not.
    const type = this.widest(values);
    const widened = values.map((value) => (value.type === type ? value.code : `${wgslType(type)}(${value.code})`));
    return { code: `${name}(${widened.join(", ")})`, type: SCALAR_BUILT_INS.includes(name) ? "float" : type };
  }

  /** The type of arithmetic on scalars, and on vectors of one size. */
  private widest(values: readonly Expression[]): string {
    const [type = "float", other] = new Set(values.map((value) => value.type).filter((each) => each !== "float"));
    return type in SIZES && !other ? type : this.refuse(`arithmetic on ${values.map((value) => value.type)}`);
  }
}
