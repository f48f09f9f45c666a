import { found, invalidArgument } from "../excel-error";
import { formatAddress } from "../workbook/address";
import { boundingArea } from "../workbook/area";
import { chartSeries } from "../workbook/chart-series";
import type { Chart, Sheet } from "../workbook/sheet";
import { newId } from "../workbook/workbook";
import { type ApiLiteral, type Excel, field, withProperties } from "./api-object";
import { color, flag, oneOf, text } from "./arguments";
import { areaOn, type Range } from "./range";

const chartType = oneOf("ColumnClustered", "ColumnStacked", "BarClustered", "BarStacked", "Line", "LineMarkers");

export function chartCollection(excel: Excel, sheet: Sheet): ApiLiteral {
  const { charts } = sheet.properties;
  const getItem = (key: string): ApiLiteral =>
    chartObject(
      excel,
      sheet,
      found(
        charts.find(({ id, name }) => id === key || name === key),
        `chart "${key}"`,
      ),
    );
  return {
    kind: "ChartCollection",
    getCount: () => charts.length,
    getItem,
    _GetItem: getItem,
    add: (type: unknown, { place }: Range, seriesBy?: unknown) => {
      excel.workbook.requireWritable(sheet);
      const id = newId();
      charts.push({
        id,
        name: `Chart ${charts.length + 1}`,
        type: chartType(type),
        source: `=${formatAddress(place.sheet.name, place.area, "$")}`,
        seriesBy: oneOf("Auto", "Columns", "Rows")(seriesBy ?? "Auto"),
        title: "",
        legend: true,
        showValues: false,
        seriesColors: [],
      });
      excel.workbook.emit({ type: "restyled" });
      return getItem(id);
    },
  };
}

function chartObject(excel: Excel, sheet: Sheet, chart: Chart): ApiLiteral {
  const change = (apply: () => void): void => {
    excel.workbook.requireWritable(sheet);
    apply();
    excel.workbook.emit({ type: "restyled" });
  };
  const dataLabels = withProperties(
    { kind: "ChartDataLabels" },
    { showValue: field(chart, "showValues", flag, change) },
  );
  const seriesAt = (index: number): ApiLiteral => {
    excel.calculator.refresh();
    if (!chartSeries(excel.workbook, chart).series[index]) throw invalidArgument(`The chart has no series ${index}.`);
    const setSolidColor = (value: unknown): void => change(() => (chart.seriesColors[index] = color(value)));
    return {
      kind: "ChartSeries",
      dataLabels,
      format: { kind: "ChartSeriesFormat", fill: { kind: "ChartFill", setSolidColor } },
    };
  };
  return withProperties(
    {
      kind: "Chart",
      identity: { Id: chart.id },
      title: withProperties({ kind: "ChartTitle" }, { text: field(chart, "title", text, change) }),
      legend: withProperties({ kind: "ChartLegend" }, { visible: field(chart, "legend", flag, change) }),
      dataLabels,
      series: { kind: "ChartSeriesCollection", getItemAt: seriesAt },
      setPosition: (start: unknown, end?: unknown) =>
        change(() => (chart.position = boundingArea(areaOn(excel, sheet, start), areaOn(excel, sheet, end ?? start)))),
    },
    { name: field(chart, "name", text, change) },
  );
}
