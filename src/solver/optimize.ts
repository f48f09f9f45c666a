import { type Basis, NONE } from "./basis";
import { CycleGuard } from "./cycle-guard";
import { Loop } from "./loop";
import type { Method } from "./method";
import { pivot } from "./pivot";
import { Potentials } from "./potentials";
import type { Evaluator, Price } from "./price";
import { fastestRule } from "./rules/fastest";
import { type EnteringRule, firstImproving, greatestImprovement, mostNegative, randomRule } from "./rules/textbook";

/** Sees each pivot just before it is made. Returning true ends the run there. */
export type PivotWatcher = (loop: Loop, k: Price, byBlandsRule: boolean) => boolean | void;

/**
 * The method: pivots until no cell improves the plan. Returns the number of pivots.
 * @param estimate Guesses the hubs' optimal potentials, for the shortlist to start from.
 */
export function optimize(
  basis: Basis,
  method: Omit<Method, "opening">,
  watch?: PivotWatcher,
  estimate?: () => Float64Array,
): number {
  const { rows, columns } = basis.tableau;
  const potentials = new Potentials(basis);
  const loop = new Loop(basis);
  const evaluator = method.evaluation === "modi" ? potentials : loop;
  const chooseEntering = enteringRule(method, basis, potentials, evaluator, loop, estimate);
  const guard = new CycleGuard(rows + columns);

  for (let pivots = 0; ; pivots++) {
    const entering = guard.isCycling ? firstImproving(basis, evaluator) : chooseEntering();
    if (entering === NONE) return pivots;

    const row = Math.floor(entering / columns);
    const column = entering - row * columns;
    loop.trace(row, column);
    loop.limit(method.rule !== "shortlist" || guard.isCycling);
    if (watch?.(loop, potentials.evaluate(row, column), guard.isCycling)) return pivots;

    guard.note(entering, loop.leavingCell, loop.amount > 0);
    pivot(basis, potentials, loop);
  }
}

function enteringRule(
  { rule, seed }: Omit<Method, "opening">,
  basis: Basis,
  potentials: Potentials,
  evaluator: Evaluator,
  loop: Loop,
  estimate?: () => Float64Array,
): EnteringRule {
  switch (rule) {
    case "mostNegative":
      return () => mostNegative(basis, evaluator);
    case "greatestImprovement":
      return () => greatestImprovement(basis, evaluator, loop);
    case "random":
      return randomRule(basis, evaluator, seed);
    case "shortlist":
      return fastestRule(basis, potentials, evaluator, loop, estimate);
  }
}
