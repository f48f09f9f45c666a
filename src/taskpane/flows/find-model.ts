import type { Model } from "../../excel/model-store";
import type { Pace } from "../../excel/pace";
import { cellCount, regionAround, resolvePlace, usedPlaces, withMargin } from "../../excel/ranges";
import { isTooLarge, readBlocks } from "../../excel/read";
import type { Survey } from "../../excel/survey";
import {
  assignAreas,
  type Block,
  contains,
  extentOf,
  type Fields,
  findLayouts,
  findLayoutsAcross,
  fitFields,
  hull,
  type Layout,
  overlap,
  type Part,
  PARTS,
  type Place,
  ReadError,
  type Reading,
  withExtras,
} from "../../input";
import { EXTRA_FIELDS, type ExtraField, type Field } from "./state";

/** Labels are looked for this many cells round a range. */
const LABEL_MARGIN = 2;
/** On a sheet with more cells than this, the block round the selected cell is tried before the whole sheet. */
const SMALL_SHEET = 200_000;
/** Other sheets are searched for supply and demand up to this size each, and this many. */
const OTHER_SHEETS = { cells: 100_000, count: 12 };

/** A model with the cells that it was found in. */
export interface Found {
  model: Model;
  /** The best first. */
  readings: Reading[];
  blocks: Block[];
}

const found = (readings: Reading[], blocks: Block[], origin: Model["origin"], table?: Place): Found => ({
  model: { layout: readings[0].layout, origin, table, pinned: [], confirmed: [] },
  readings,
  blocks,
});

/** One cell stands for its sheet, one range for a whole table, and three for costs, supply and demand. */
export async function findInSelection(survey: Survey, areas: Place[], pace: Pace): Promise<Found> {
  if (areas.length !== 1) {
    if (areas.length !== 3) throw new ReadError([{ kind: "notThreeAreas", found: areas.length }]);
    const blocks = await readBlocks(
      areas.map((area) => withMargin(area, LABEL_MARGIN)),
      pace,
    );
    return found([fitFields(assignAreas(areas, blocks), blocks)], blocks, "fields");
  }
  const [area] = areas;
  if (cellCount(area) === 1) return findOnSheet(survey, area, pace);
  const inTable = await findInTable(area, pace).catch(keepReadError);
  if (!(inTable instanceof ReadError) && inTable.readings[0].doubts.length === 0) return inTable;

  // The selection may be a part of a table, its costs say, or a merged title.
  const onSheet = await findOnSheet(survey, area, pace).catch(keepReadError);
  if (inTable instanceof ReadError) {
    if (onSheet instanceof ReadError) throw inTable;
    return onSheet;
  }
  const isCostsAlone =
    !(onSheet instanceof ReadError) &&
    !contains(area, onSheet.model.layout.parts.demand ?? area) &&
    onSheet.readings[0].doubts.length === 0;
  return isCostsAlone ? onSheet : inTable;
}

function keepReadError(error: unknown): ReadError {
  if (error instanceof ReadError) return error;
  throw error;
}

export async function findInTable(table: Place, pace: Pace): Promise<Found> {
  const blocks = await readBlocks([table], pace);
  return found(findLayouts(blocks[0]), blocks, "table", table);
}

async function findOnSheet(survey: Survey, anchor: Place, pace: Pace): Promise<Found> {
  const [used] = await usedPlaces(survey, [anchor.sheet]);
  if (!used) throw new ReadError([{ kind: "noTable" }]);
  let blocks: Block[] = [];
  if (cellCount(used) > SMALL_SHEET) {
    const region = await regionAround(survey, { ...anchor, rows: 1, columns: 1 });
    if (isTooLarge(used) || 2 * cellCount(region) < cellCount(used)) {
      blocks = await readBlocks([overlap(withMargin(region, LABEL_MARGIN), used) ?? region], pace);
      const readings = attempt(() => findLayouts(blocks[0], anchor));
      if (readings && (readings[0].doubts.length === 0 || isTooLarge(used))) return found(readings, blocks, "sheet");
    }
  }
  blocks = await readBlocks([used], pace);
  const readings = attempt(() => findLayouts(blocks[0], anchor));
  if (readings && !readings[0].doubts.some(({ kind }) => kind === "unlabelledAmounts"))
    return found(readings, blocks, "sheet");

  const others = survey.sheets
    .filter(({ id, isVisible }) => isVisible && id !== anchor.sheet)
    .slice(0, OTHER_SHEETS.count);
  const places = await usedPlaces(
    survey,
    others.map(({ id }) => id),
  );
  blocks.push(
    ...(await readBlocks(
      places.flatMap((place) => (place && cellCount(place) <= OTHER_SHEETS.cells ? [place] : [])),
      pace,
    )),
  );
  return found(findLayoutsAcross(blocks, anchor), blocks, "sheet");
}

function attempt(detect: () => Reading[]): Reading[] | undefined {
  try {
    return detect();
  } catch (error) {
    keepReadError(error);
    return undefined;
  }
}

/**
 * The three fields override detection.
 * @param earlier A layout whose amounts keep their names, on each side whose field is unchanged.
 */
export async function findInFields(
  survey: Survey,
  texts: Record<Field, string>,
  pace: Pace,
  earlier?: { layout: Layout; edited: Field[] },
): Promise<Found> {
  const [costs, supply, demand] = await Promise.all(
    [texts.costs, texts.supply, texts.demand].map((text) => resolvePlace(survey, text)),
  );
  const fields: Fields = { costs, supply, demand };
  const blocks = await readBlocks(
    [costs, supply, demand].map((place) => withMargin(place, LABEL_MARGIN)),
    pace,
  );
  const reading = fitFields(fields, blocks);
  if (earlier && !earlier.edited.includes("costs") && earlier.layout.form === reading.layout.form) {
    for (const side of ["supply", "demand"] as const) {
      const names = earlier.layout.parts[`${side}Names`];
      if (earlier.edited.includes(side) || !names) continue;
      reading.layout = withParts(reading.layout, { [side]: earlier.layout.parts[side], [`${side}Names`]: names });
    }
  }
  return found([reading], blocks, "fields");
}

/** Reads a known model again. Where it was detected, it is detected afresh, so that a row added at its end is found. */
export async function findAgain(survey: Survey, model: Model, pace: Pace): Promise<Found> {
  const { layout, origin, table, pinned } = model;
  const { costs } = layout.parts;
  const known = { model, readings: [{ layout, doubts: [] }], blocks: [] };
  if (origin === "fields" || !costs) return known;
  const fresh = await (table ? findInTable(table, pace) : findOnSheet(survey, costs, pace)).catch(keepReadError);
  if (fresh instanceof ReadError) return known;

  const same = fresh.readings.find((reading) => isReadAs(layout, reading));
  const reading = same ?? fresh.readings.find(({ layout: { parts } }) => parts.costs && overlap(parts.costs, costs));
  if (!reading) return { ...known, blocks: fresh.blocks };
  const kept = Object.fromEntries(pinned.map((part) => [part, layout.parts[part]]));
  return {
    ...fresh,
    model: { ...model, layout: withParts(reading.layout, kept), confirmed: same ? model.confirmed : [] },
  };
}

/** Sets or clears optional ranges as their fields say, and reads whatever cells of the model are still missing. */
export async function complete(
  survey: Survey,
  { model, readings, blocks }: Found,
  extras: Partial<Record<ExtraField, string>>,
  pace: Pace,
): Promise<Found> {
  const given: Partial<Record<ExtraField, Place>> = {};
  for (const [field, text] of Object.entries(extras) as [ExtraField, string][]) {
    given[field] = text.trim() === "" ? undefined : await resolvePlace(survey, text);
  }
  const layout = withParts(model.layout, Object.fromEntries(Object.keys(given).map((field) => [field, undefined])));
  const wanted = [
    ...Object.values(layout.parts),
    ...Object.values(given).flatMap((place) => (place ? [withMargin(place, LABEL_MARGIN)] : [])),
  ];
  const missing = wanted.filter((place) => !blocks.some((block) => contains(extentOf(block), place)));
  const all = missing.length > 0 ? [...blocks, ...(await readBlocks(missing, pace))] : blocks;
  const pinned = [...new Set([...model.pinned, ...(Object.keys(given) as Part[])])];
  return { model: { ...model, layout: withExtras(layout, given, all), pinned }, readings, blocks: all };
}

export function withParts({ form, parts }: Layout, changes: Layout["parts"]): Layout {
  return { form, parts: Object.fromEntries(Object.entries({ ...parts, ...changes }).filter(([, place]) => place)) };
}

export function isSameLayout(layout: Layout, other: Layout, parts: readonly Part[] = PARTS): boolean {
  const isSame = (a?: Place, b?: Place): boolean => (a && b ? contains(a, b) && contains(b, a) : a === b);
  return layout.form === other.form && parts.every((part) => isSame(layout.parts[part], other.parts[part]));
}

/** Whether a layout is this reading, whatever optional ranges the user has added to it. */
export function isReadAs(layout: Layout, reading: Reading): boolean {
  return isSameLayout(
    layout,
    reading.layout,
    PARTS.filter((part) => !EXTRA_FIELDS.some((field) => field === part)),
  );
}

/** The range that stands in each field. A list's columns show as one range, and so do amounts next to their names. */
export function placesOf({ form, parts }: Layout): Partial<Record<Field, Place>> {
  const together = (main: Place | undefined, ...others: (Place | undefined)[]): Place | undefined =>
    main && hull([main, ...others.flatMap((place) => (place?.sheet === main.sheet ? [place] : []))]);
  const withNames = (amounts?: Place, names?: Place): Place | undefined => {
    const both = together(amounts, names);
    return both && amounts && cellCount(both) === 2 * cellCount(amounts) ? both : amounts;
  };
  return {
    costs: form === "list" ? together(parts.costs, parts.sourceNames, parts.destinationNames) : parts.costs,
    supply: withNames(parts.supply, parts.supplyNames),
    demand: withNames(parts.demand, parts.demandNames),
    capacities: parts.capacities,
    shortageCosts: parts.shortageCosts,
    surplusCosts: parts.surplusCosts,
  };
}
