import { ExcelError, invalidArgument } from "../excel-error";
import { parseArea, splitSheetName } from "../workbook/address";
import type { Area } from "../workbook/area";
import type { Value } from "../workbook/value";
import { type Token, tokenize } from "./tokens";

export type Expression =
  | { kind: "constant"; values: Value[][] }
  | { kind: "omitted" }
  | { kind: "reference"; sheetName?: string; area: Area; spill: boolean }
  | { kind: "name"; sheetName?: string; name: string }
  | { kind: "operation"; operator: string; left: Expression; right: Expression }
  | { kind: "call"; name: string; args: Expression[] };

/** Binary operators, from the loosest to the tightest. */
const LEVELS = [["=", "<>", "<", ">", "<=", ">="], ["&"], ["+", "-"], ["*", "/"], ["^"]];

const constant = (value: Value): Expression => ({ kind: "constant", values: [[value]] });

/** Parses a formula in English notation, with its leading "=". */
export function parseFormula(formula: string): Expression {
  return new Parser(formula).parse();
}

export function tryParseFormula(formula: string): Expression | null {
  try {
    return parseFormula(formula);
  } catch (error) {
    if (error instanceof ExcelError) return null;
    throw error;
  }
}

class Parser {
  readonly #formula: string;
  readonly #tokens: Token[];
  #next = 0;

  constructor(formula: string) {
    this.#formula = formula;
    this.#tokens = tokenize(formula).filter(({ kind }) => kind !== "space");
  }

  parse(): Expression {
    this.#expect("=");
    const expression = this.#binary();
    return this.#next === this.#tokens.length ? expression : this.#fail();
  }

  #fail(): never {
    throw invalidArgument(`The formula ${this.#formula} cannot be read.`);
  }

  #sees(...symbols: string[]): boolean {
    return symbols.includes(this.#tokens[this.#next]?.text);
  }

  #take(...symbols: string[]): string | undefined {
    return this.#sees(...symbols) ? this.#tokens[this.#next++].text : undefined;
  }

  #expect(symbol: string): void {
    if (!this.#take(symbol)) this.#fail();
  }

  #binary(level = 0): Expression {
    if (level === LEVELS.length) return this.#unary();
    let left = this.#binary(level + 1);
    for (let operator; (operator = this.#take(...LEVELS[level]));) {
      left = { kind: "operation", operator, left, right: this.#binary(level + 1) };
    }
    return left;
  }

  #unary(): Expression {
    if (this.#take("+", "@")) return this.#unary();
    if (this.#take("-")) return { kind: "operation", operator: "-", left: constant(0), right: this.#unary() };
    const operand = this.#operand();
    return this.#take("%") ? { kind: "operation", operator: "/", left: operand, right: constant(100) } : operand;
  }

  #operand(): Expression {
    if (this.#take("{")) return this.#array();
    if (this.#take("(")) {
      const inner = this.#binary();
      this.#expect(")");
      return inner;
    }
    const { kind, text } = this.#tokens[this.#next++] ?? this.#fail();
    if (kind === "number") return constant(Number(text));
    if (kind === "text") return constant(text.slice(1, -1).replaceAll('""', '"'));
    const { sheetName, local } = splitSheetName(text);
    if (kind === "error") return constant({ error: local });
    if (kind === "reference")
      return { kind, sheetName, area: parseArea(local) ?? this.#fail(), spill: !!this.#take("#") };
    if (kind !== "name") this.#fail();
    if (this.#take("(")) return { kind: "call", name: text.toUpperCase(), args: this.#arguments() };
    return /^(true|false)$/i.test(text) ? constant(/^t/i.test(text)) : { kind, sheetName, name: local };
  }

  #arguments(): Expression[] {
    const args: Expression[] = [];
    if (this.#take(")")) return args;
    do args.push(this.#sees(",", ")") ? { kind: "omitted" } : this.#binary());
    while (this.#take(","));
    this.#expect(")");
    return args;
  }

  #array(): Expression {
    const values: Value[][] = [];
    do {
      const line: Value[] = [];
      do line.push(this.#arrayElement());
      while (this.#take(","));
      values.push(line);
    } while (this.#take(";"));
    this.#expect("}");
    return values.every((line) => line.length === values[0].length) ? { kind: "constant", values } : this.#fail();
  }

  #arrayElement(): Value {
    const negative = this.#take("-");
    const element = this.#operand();
    if (element.kind !== "constant") this.#fail();
    const [[value]] = element.values;
    return negative ? -Number(value) : value;
  }
}
