// Solves one instance in a process of its own: cold code, fresh memory. Prints milliseconds and bytes.
import { type FamilyName, instance } from "./instances";
import { solveOptimally } from "./library";

const [name, size, trace] = process.argv.slice(2);
const problem = instance(name as FamilyName, Number(size));
const inUse = (): number => process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;

function inUseAfterCollecting(): number {
  // Buffers are freed by the collection after the one that finds them dead.
  gc?.();
  gc?.();
  return inUse();
}

const before = inUseAfterCollecting();
const start = performance.now();
const { iterations } = solveOptimally(problem, { trace: trace === "trace" });
const ms = performance.now() - start;
const bytes = inUse() - before;
console.log(JSON.stringify({ ms, bytes, kept: inUseAfterCollecting() - before, iterations: iterations?.length }));
