import { isError, type Value } from "../workbook/value";
import { broadcast, DIVISION_BY_ZERO, type Matrix, numeric, OPERATORS, toNumber, WRONG_VALUE } from "./operators";

type NativeFunction = (...args: Matrix[]) => Matrix;

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

/** A function of all the numbers in its arguments. Text, booleans and blanks are skipped; an error wins. */
function aggregate(reduce: (numbers: number[]) => Value): NativeFunction {
  return (...args) => {
    const numbers: number[] = [];
    for (const line of args.flat()) {
      for (const value of line) {
        if (typeof value === "number") numbers.push(value);
        else if (isError(value)) return [[value]];
      }
    }
    return [[reduce(numbers)]];
  };
}

function cellByCell(apply: (...values: Value[]) => Value): NativeFunction {
  return (...args) => broadcast(args, apply);
}

function logical(combine: (truths: boolean[]) => boolean): NativeFunction {
  return (...args) => {
    const values = args.flat(2).filter((value) => value !== null && typeof value !== "string");
    return [[values.find(isError) ?? combine(values.map(Boolean))]];
  };
}

function sumProduct(...args: Matrix[]): Matrix {
  const [first] = args;
  if (args.some((matrix) => matrix.length !== first.length || matrix[0].length !== first[0].length))
    return [[WRONG_VALUE]];
  let total = 0;
  for (let row = 0; row < first.length; row++) {
    for (let column = 0; column < first[0].length; column++) {
      let product = 1;
      for (const matrix of args) {
        const value = matrix[row][column];
        if (isError(value)) return [[value]];
        product *= typeof value === "number" ? value : 0;
      }
      total += product;
    }
  }
  return [[total]];
}

/** Halves round away from zero, judged on the 15 digits that Excel keeps. */
function round(number: number, digits = 0): number {
  const scale = 10 ** Math.trunc(digits);
  return (Math.sign(number) * Math.round(Number((Math.abs(number) * scale).toPrecision(15)))) / scale + 0;
}

/** Row 0 or column 0 stands for all of them, and one index alone runs along a single row. */
function index(matrix: Matrix, first: Matrix = [[0]], second?: Matrix): Matrix {
  const indices = [toNumber(first[0][0]), toNumber(second?.[0][0] ?? 0)];
  const [row, column] = !second && matrix.length === 1 ? indices.reverse() : indices;
  if (isError(row) || isError(column)) return [[isError(row) ? row : column]];
  if (row < 0 || column < 0 || row > matrix.length || column > matrix[0].length) return [[{ error: "#REF!" }]];
  return (row ? matrix.slice(row - 1, row) : matrix).map((line) => (column ? line.slice(column - 1, column) : line));
}

/** A criterion is a value, or text that starts with a comparison. Wildcards are not interpreted. */
function sumIf(range: Matrix, criteria: Matrix = [[null]], summed = range): Matrix {
  return broadcast([criteria], (criterion) => {
    const [, operator = "=", rest] =
      (typeof criterion === "string" && /^(<>|<=|>=|[<>=])?(.*)$/s.exec(criterion)) || [];
    const wanted = rest === undefined ? criterion : isError(toNumber(rest)) ? rest : toNumber(rest);
    const meets = (value: Value): boolean =>
      (operator === "<>" || typeof value === typeof wanted) && OPERATORS[operator](value, wanted) === true;
    const picked = range.map((line, row) => line.map((value, column) => (meets(value) ? summed[row]?.[column] : null)));
    return aggregate(sum)(picked)[0][0];
  });
}

function choose(condition: Value, whenTrue: Value, whenFalse: Value = false): Value {
  const truth = toNumber(condition);
  return isError(truth) ? truth : truth ? whenTrue : whenFalse;
}

export const NATIVE_FUNCTIONS: Record<string, NativeFunction | undefined> = {
  SUM: aggregate(sum),
  MIN: aggregate((numbers) => numbers.reduce((a, b) => Math.min(a, b), numbers[0] ?? 0)),
  MAX: aggregate((numbers) => numbers.reduce((a, b) => Math.max(a, b), numbers[0] ?? 0)),
  AVERAGE: aggregate((numbers) => (numbers.length ? sum(numbers) / numbers.length : DIVISION_BY_ZERO)),
  COUNT: (...args) => [[args.flat(2).filter((value) => typeof value === "number").length]],
  COUNTA: (...args) => [[args.flat(2).filter((value) => value !== null).length]],
  SUMPRODUCT: sumProduct,
  SUMIF: sumIf,
  ROUND: cellByCell(numeric(round)),
  ABS: cellByCell(numeric(Math.abs)),
  IF: cellByCell(choose),
  IFERROR: cellByCell((value, fallback = null) => (isError(value) ? fallback : value)),
  ISNUMBER: cellByCell((value) => typeof value === "number"),
  N: cellByCell((value) => (typeof value === "string" ? 0 : toNumber(value))),
  AND: logical((truths) => truths.every(Boolean)),
  OR: logical((truths) => truths.some(Boolean)),
  NOT: cellByCell(numeric((number) => !number)),
  INDEX: index,
  ROWS: (matrix) => [[matrix.length]],
  COLUMNS: (matrix) => [[matrix[0].length]],
  TRANSPOSE: (matrix) => matrix[0].map((_, column) => matrix.map((line) => line[column])),
};
