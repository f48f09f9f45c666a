import { rowAfter } from "../support/workbooks";
import { openPane } from "./running-pane";

test("sheets are written where Excel wants semicolons between areas", async () => {
  const { host, solve } = await openPane({ listSeparator: ";" });
  await solve();
  expect(host.read.sheetNames()).toContain("Allocation");
});

test("a selected chart is named as the reason why there is no selection", async () => {
  const { host, pane, state } = await openPane();
  host.user.selectDrawing();
  await pane.inputs.useSelection();
  expect(JSON.stringify(state())).toContain("noCells");
});

test.each([
  ["NotImplemented", 76],
  ["GeneralException", 82],
])("when listing shapes fails with %s, solving again leaves the total %d on the sheet", async (code, total) => {
  const { host, solve } = await openPane();
  await solve();
  host.user.type("Sheet1!D2", 2);
  host.batches.beforeBatch = ({ members }) => members.includes("type") && host.batches.fail({ nth: 1, code });
  await solve("replace");
  expect(rowAfter(host.read.values("Allocation"), "Total cost")).toEqual([total]);
});
