import type { Basis } from "./basis";
import { Potentials } from "./potentials";
import { Scan } from "./scan";

/**
 * Proves a final basis right, with potentials worked out afresh: every line adds up, every amount is within its
 * bounds, and no cell improves the plan. A failure is a fault in the solver, never in the input.
 */
export function verify(basis: Basis): void {
  const { tableau } = basis;
  const { rows, columns } = tableau;

  const left = tableau.amounts.slice();
  basis.forEachCell((cell, units, costsM) => {
    const row = Math.floor(cell / columns);
    left[row] -= units;
    left[rows + cell - row * columns] -= units;
    if (!(units >= 0 && (costsM || units <= tableau.capacityOf(cell)))) fail("an amount is out of bounds");
  });
  if (left.some((units) => units !== 0)) fail("a line does not add up");

  const potentials = new Potentials(basis);
  for (let line = 0; line < rows + columns; line++) {
    if (line === basis.root || basis.cost[line] === Infinity) continue;
    const other = basis.parent[line];
    const k = potentials.evaluate(Math.min(line, other), Math.max(line, other) - rows);
    if (k.rank !== 0) fail("a basic cell has a k_ij");
  }
  const scan = new Scan(basis, potentials, potentials);
  scan.start();
  if (scan.findsImprovement()) fail("the plan can be improved");
}

function fail(reason: string): never {
  throw new Error(`The solver's check of its own result failed: ${reason}.`);
}
