import { CACHE_LIMITS, SolverCache } from "../../src/functions/solver-cache";
import { workedExample } from "../support/problems";

const solveWith = (cache, fingerprint, options = {}) =>
  cache.with(fingerprint, workedExample, options, new AbortController().signal, (solver) => solver.ask("solve", []));

test("formulas over the same inputs share one solve, and others do not", async () => {
  const cache = new SolverCache();
  const [first, same, other] = await Promise.all([
    solveWith(cache, 1),
    solveWith(cache, 1),
    solveWith(cache, 1, { opening: "vogel" }),
  ]);
  expect(same).toBe(first);
  expect(other).not.toBe(first);
});

test("the least recently used problem is dropped at the limit", async () => {
  const cache = new SolverCache();
  const [kept, dropped] = [await solveWith(cache, -1), await solveWith(cache, -2)];
  for (let fingerprint = 0; fingerprint < 2 * CACHE_LIMITS.entries; fingerprint++) {
    await solveWith(cache, fingerprint);
    expect(await solveWith(cache, -1)).toBe(kept);
  }
  expect(cache.size).toBe(CACHE_LIMITS.entries);
  expect(await solveWith(cache, -2)).not.toBe(dropped);
});

test("shared work stops only when every call that waits for it is cancelled", async () => {
  const cache = new SolverCache();
  const callers = [new AbortController(), new AbortController()];
  let shared;
  const calls = callers.map(({ signal }) =>
    cache.with(1, workedExample, {}, signal, (_, given) => new Promise(() => (shared = given))),
  );
  callers[0].abort();
  await expect(calls[0]).rejects.toMatchObject({ name: "AbortError" });
  expect(shared.aborted).toBe(false);
  callers[1].abort();
  await expect(calls[1]).rejects.toMatchObject({ name: "AbortError" });
  expect(shared.aborted).toBe(true);
});
