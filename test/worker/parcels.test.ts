import { pack, unpack } from "../../src/worker/parcels";
import { randomProblem } from "../support/workbooks";

test.each([
  ["a square table", { problem: randomProblem(600, 600) }],
  ["a few very long rows", { problem: randomProblem(2, 150_000) }],
  ["a large argument", [randomProblem(600, 600).costs]],
  ["many objects", { shipments: Array.from({ length: 30_000 }, (_, row) => ({ row })), note: null }],
])("%s crosses in small slices and arrives whole", (_, value) => {
  const { shell, slices } = JSON.parse(JSON.stringify(pack(value)));
  const whole = JSON.stringify(value);
  expect(Math.max(...[shell, ...slices].map((part) => JSON.stringify(part).length))).toBeLessThan(whole.length / 3);
  for (const slice of slices) unpack(shell, slice);
  expect(JSON.stringify(shell) === whole).toBe(true);
});
