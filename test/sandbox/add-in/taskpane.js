/* global CustomFunctions, Excel, Office, document */

CustomFunctions.associate("TWICE", (cells) => {
  if (cells.flat().some((cell) => typeof cell !== "number"))
    throw new CustomFunctions.Error("#VALUE!", "Only numbers can be doubled.");
  return cells.map((line) => line.map((cell) => cell * 2));
});

async function report(context) {
  const selection = context.workbook.getSelectedRanges().load("address");
  await context.sync();
  const sheet = context.workbook.worksheets.add("Report");
  sheet.getRange("A1:B4").values = [
    ["A title across two columns", ""],
    ["Selected", `=SUM(${selection.address})`],
    ["Half", "=B2/2"],
    ["'007", "A long note that has to wrap over several lines"],
  ];
  sheet.getRange("A1:B1").merge();
  Object.assign(sheet.getRange("A1").format.font, { bold: true, size: 14, color: "#FFFFFF" });
  sheet.getRange("A1:B1").format.fill.color = "#1F4E78";
  sheet.getRange("A:B").format.columnWidth = 100;
  sheet.getRange("B2:B3").numberFormat = "#,##0.00";
  sheet.getRange("B4").format.wrapText = true;
  sheet.getRange("A3:B3").format.borders.getItem("EdgeBottom").style = "Continuous";
  sheet.charts.add("BarClustered", sheet.getRange("A2:B3"), "Columns").title.text = "Sums";
  sheet.freezePanes.freezeRows(1);
  Object.assign(sheet, { tabColor: "#1F4E78", showGridlines: false });
  sheet.activate();
  await context.sync();
  document.querySelector("output").textContent = "Written";
}

Office.onReady(() => {
  document.querySelector("output").textContent = Office.context.displayLanguage;
  Object.assign(document.querySelector("button"), { disabled: false, onclick: () => Excel.run(report) });
});
