import type { Host } from "../../host/host";

/** Puts the worked example into A1:E4 of the active sheet. */
export function enterExample({ user, workbook }: Host): void {
  user.renameSheet(workbook.activeSheetId, "Example");
  user.type("A1", [
    [null, "B1", "B2", "B3", "Supply"],
    ["A1", 7, 4, 3, 12],
    ["A2", 5, 5, 6, 8],
    ["Demand", 4, 10, 6],
  ]);
  user.format("A:E", { columnWidth: 60 });
  user.format("A1:E1", { bold: true, horizontalAlignment: "Right", bottomBorderStyle: "Continuous" });
  user.format("A1:A4", { bold: true });
  for (const totals of ["E2:E3", "B4:D4"]) user.format(totals, { fill: "#F2F2F2" });
}
