import type { Problem } from "../../solver/problem";
import type { Text } from "../../text";
import { type Area, area, type Sheet } from "../sheet";
import { SheetBuilder } from "./builder";
import { styles } from "./styles";

/** From the German Wikipedia article "Zyklenmethode". */
export const WORKED_EXAMPLE: Problem = {
  costs: [
    [7, 4, 3],
    [5, 5, 6],
  ],
  supply: [12, 8],
  demand: [4, 10, 6],
};

/** A sheet with a problem to solve, and where its table stands. */
export interface ProblemSheet {
  sheet: Sheet;
  table: Area;
}

export function exampleSheet(text: Text): ProblemSheet {
  const { name, title, intro, credit } = text.sheets.example;
  return problemSheet(text, WORKED_EXAMPLE, name, title, `${intro} ${credit}`);
}

export function exerciseSheet(text: Text, problem: Problem, seed: number): ProblemSheet {
  const { exerciseName, exerciseTitle, intro, task } = text.sheets.example;
  return problemSheet(text, problem, exerciseName, exerciseTitle(seed), `${task} ${intro}`);
}

function problemSheet(
  { method }: Text,
  { costs, supply, demand }: Problem,
  name: string,
  title: string,
  note: string,
): ProblemSheet {
  const builder = new SheetBuilder(name, [76, ...demand.map(() => 60), 68]);
  builder.title(title);
  builder.note(note);
  builder.skip();

  const table = area(builder.row, 0, supply.length + 2, demand.length + 2);
  const columns = [...demand.map((_, column) => `B${column + 1}`), method.supply].map((heading) => ({ heading }));
  builder.list([{ heading: "", isText: true }, ...columns], supply.length, (row) => [
    `A${row + 1}`,
    ...costs[row],
    supply[row],
  ]);
  builder.put(builder.row, 0, [[method.demand, ...demand]]);
  builder.style(styles.bold, { ...table, columns: 1 });
  builder.style(styles.basic, area(table.row + 1, 1, supply.length, demand.length));
  builder.style(styles.ruleRight, { ...table, column: demand.length, columns: 1 });
  return { sheet: builder.finish(), table };
}
