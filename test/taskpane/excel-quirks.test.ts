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
