import { expect, jest, test } from "@jest/globals";
import type { Host } from "../../tools/host/host";
import type { HostOptions } from "../../tools/host/options";
import { open } from "./running-excel";

type Invocation = CustomFunctions.CancelableInvocation;
type Body = (cells: unknown[][], option: string | null, invocation: Invocation) => unknown;

/** An Excel that knows one function, MY.FUNCTION(cells, [option]). */
async function openWith(
  body: Body,
  options: Partial<HostOptions> = {},
  allowErrorForDataTypeAny = false,
): Promise<Host> {
  const parameters = [
    { name: "cells", type: "any", dimensionality: "matrix" },
    { name: "option", type: "string", optional: true },
  ];
  const definition = {
    id: "MINE",
    name: "MY.FUNCTION",
    parameters,
    options: { cancelable: true, requiresParameterAddresses: true },
  };
  const host = await open({ ...options, functions: { allowErrorForDataTypeAny, functions: [definition] } });
  CustomFunctions.associate("MINE", body);
  return host;
}

async function enter(host: Host, address: string, input: string | number): Promise<void> {
  host.user.type(address, input);
  await host.settle();
}

test("a result spills, feeds other formulas, follows its input and yields to a blocking cell", async () => {
  const host = await openWith((cells) => cells.map((line) => line.map((value) => Number(value) * 2)));
  host.user.type("A1", [[1, 2, "=SUM(D1#)"]]);
  await enter(host, "D1", "=my.function(A1:B1)");
  expect(host.read.values("C1:E1")).toEqual([[6, 2, 4]]);
  await enter(host, "B1", 5);
  expect(host.read.values("C1:E1")).toEqual([[12, 2, 10]]);
  await enter(host, "E1", "in the way");
  expect(host.read.value("D1")).toBe("#SPILL!");
  await enter(host, "E1", "");
  expect(host.read.spill("D1")).toEqual([[2, 10]]);
  expect(host.functions.counts.calls).toBe(2);
});

test.each([0, null, ""] as const)("a blank can arrive as %j; an omitted argument is null", async (blankArgument) => {
  const host = await openWith(
    (cells, option, { parameterAddresses }) => JSON.stringify([cells, option, parameterAddresses]),
    { blankArgument },
  );
  await enter(host, "C1", "=MY.FUNCTION(A1)");
  expect(JSON.parse(String(host.read.value("C1")))).toEqual([[[blankArgument]], null, ["Sheet1!A1", ""]]);
});

test("only #VALUE! and #N/A keep their message", async () => {
  const host = await openWith(async ([[code]]) => {
    throw code ? new CustomFunctions.Error(code as CustomFunctions.ErrorCode, "The reason") : new Error("A bug");
  });
  expect(await host.call("MY.FUNCTION", "#N/A")).toEqual([[{ error: "#N/A", message: "The reason" }]]);
  expect(await host.call("MY.FUNCTION", "#VALUE!")).toEqual([[{ error: "#VALUE!", message: "The reason" }]]);
  expect(await host.call("MY.FUNCTION", "#NUM!")).toEqual([[{ error: "#NUM!" }]]);
  expect(await host.call("MY.FUNCTION", "")).toEqual([[{ error: "#VALUE!" }]]);
});

test.each([
  [false, "#DIV/0!"],
  [true, "got #DIV/0!"],
])("with allowErrorForDataTypeAny %s, an error in the input gives %s", async (allowed, shown) => {
  const host = await openWith(([[cell]]) => `got ${(cell as CustomFunctions.Error).code}`, {}, allowed);
  await enter(host, "A1", "=MY.FUNCTION(1/0)");
  expect(host.read.value("A1")).toBe(shown);
});

test("a function may read the workbook", async () => {
  const host = await openWith((_cells, _option, { parameterAddresses = [] }) =>
    Excel.run(async (context) => {
      const range = context.workbook.worksheets.getItem("Sheet1").getRange(parameterAddresses[0]).load("valueTypes");
      await context.sync();
      return range.valueTypes;
    }),
  );
  await enter(host, "B1", "=MY.FUNCTION(A1)");
  expect(host.read.value("B1")).toBe("Empty");
  await enter(host, "A1", 0);
  expect(host.read.value("B1")).toBe("Double");
});

test("a running call shows #BUSY! and is cancelled when its formula goes", async () => {
  const cancelled = jest.fn();
  let started: (value: unknown) => void;
  const running = new Promise((resolve) => (started = resolve));
  const host = await openWith(
    (_cells, _option, invocation) => new Promise(() => started((invocation.onCanceled = cancelled))),
  );
  host.user.type("A1", "=MY.FUNCTION(1)");
  await running;
  expect(host.read.value("A1")).toBe("#BUSY!");
  await enter(host, "A1", "");
  expect(cancelled).toHaveBeenCalledTimes(1);
});

test("a ragged or oversized result is an error", async () => {
  const host = await openWith(([[kind]]) => (kind === "ragged" ? [[1, 2], [3]] : [["x".repeat(5_000_001)]]));
  expect(await host.call("MY.FUNCTION", "ragged")).toMatchObject([[{ error: "#VALUE!" }]]);
  expect(await host.call("MY.FUNCTION", "large")).toMatchObject([[{ error: "#CALC!" }]]);
});
