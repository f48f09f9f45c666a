import { SheetChecksum } from "./checksum";
import { loadInChunks } from "./chunks";
import type { SavedSheet } from "./model-format";
import type { Pace } from "./pace";
import { freeNames, type WrittenSheet } from "./publish";
import { isTooLarge } from "./read";
import { usedPlaces } from "./ranges";
import type { Survey } from "./survey";

/** The ids of the sheets whose values, formulas or charts are no longer what the add-in wrote. */
export async function findEdited(survey: Survey, sheets: SavedSheet[], pace: Pace): Promise<Set<string>> {
  const used = await usedPlaces(
    survey,
    sheets.map(({ id }) => id),
  );
  const places = used.flatMap((place) => (place && !isTooLarge(place) ? [place] : []));
  const checksums = new Map(places.map(({ sheet }) => [sheet, new SheetChecksum()]));
  await Excel.run(async (context) => {
    const charts = places.map(({ sheet }) => context.workbook.worksheets.getItem(sheet).charts.getCount());
    await loadInChunks(context, places, "formulas", pace, (chunks) => {
      for (const { place, range } of chunks) {
        const checksum = checksums.get(place.sheet);
        range.formulas.forEach((line, row) =>
          line.forEach((content, column) => checksum?.add(place.row + row, place.column + column, content)),
        );
      }
    });
    places.forEach(({ sheet }, at) => checksums.get(sheet)?.addCharts(charts[at].value));
  });
  return new Set(sheets.filter(({ id, checksum }) => checksums.get(id)?.value !== checksum).map(({ id }) => id));
}

/** Deletes earlier sheets once their successors are complete, and gives those the names that come free. */
export function replaceSheets(earlier: string[], successors: WrittenSheet[]): Promise<void> {
  return Excel.run(async (context) => {
    const { worksheets } = context.workbook;
    worksheets.load("items/id,items/name");
    await context.sync();
    const involved = new Set([...earlier, ...successors.map(({ id }) => id)]);
    const others = worksheets.items.filter(({ id }) => !involved.has(id)).map(({ name }) => name);
    const names = freeNames(
      successors.map(({ wishedName }) => wishedName),
      others,
    );
    for (const worksheet of worksheets.items) if (earlier.includes(worksheet.id)) worksheet.delete();
    successors.forEach(({ id, name }, at) => {
      if (name !== names[at]) worksheets.getItem(id).name = names[at];
    });
    await context.sync();
  });
}
