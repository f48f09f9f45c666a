import loadHighs from "highs";
import { toLinearProgram } from "../../tools/bench/linear-program";

/** Returns a function that gives HiGHS's optimum of a problem, or null where it finds no plan. */
export async function startHighs() {
  const highs = await loadHighs();
  return (problem) => {
    const { Status, ObjectiveValue } = highs.solve(toLinearProgram(problem));
    if (Status !== "Optimal" && Status !== "Infeasible") throw new Error(`HiGHS says: ${Status}`);
    return Status === "Optimal" ? ObjectiveValue : null;
  };
}
