import { type Basis, NONE } from "../basis";
import type { Loop } from "../loop";
import type { Potentials } from "../potentials";
import type { Evaluator } from "../price";
import { Scan } from "../scan";
import { Shortlist } from "./shortlist";
import type { EnteringRule } from "./textbook";
import { Transfers } from "./transfers";

/**
 * The rule for large tables: transfers where they suit, and the shortlist for whatever they leave.
 * @param estimate Guesses the hubs' optimal potentials, for the shortlist to start from.
 */
export function fastestRule(
  basis: Basis,
  potentials: Potentials,
  evaluator: Evaluator,
  loop: Loop,
  estimate?: () => Float64Array,
): EnteringRule {
  const scan = new Scan(basis, potentials, evaluator);
  let transfers =
    evaluator === potentials && Transfers.suit(basis) ? new Transfers(basis, potentials, loop) : undefined;
  let shortlist: Shortlist | undefined;
  return () => {
    if (transfers) {
      const cell = transfers.next();
      if (cell !== NONE) return cell;
      transfers = undefined;
      scan.start();
      if (!scan.findsImprovement()) return NONE;
    }
    shortlist ??= new Shortlist(basis, potentials, evaluator, loop, scan, estimate?.());
    return shortlist.next();
  };
}
