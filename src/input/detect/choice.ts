import type { Block, Place } from "../cells";
import { distance, overlap } from "../grid";
import type { Doubt } from "../layout";
import { type Content, contentOf } from "./content";
import type { Model } from "./model";
import { hasNamesOf } from "./neighbours";

type Judged = Model & Content;

/** The models that the user may mean, the likeliest first, each with the doubts that the others raise. */
export function chooseModels(found: Model[], blocks: Block[], anchor: Place | undefined): Model[] {
  const isAt = (model: Model): boolean => anchor !== undefined && distance(anchor, model.table.place) === 0;
  const judged = found.map((model): Judged => ({ ...model, ...contentOf(model, blocks) }));
  const firm = judged.filter((model) => !isGuess(model));
  const servesFirm = (model: Model): boolean => firm.some(({ tables }) => tables.includes(model.table));
  const plausible =
    firm.length === 0 ? judged : judged.filter((one) => !isGuess(one) || (isAt(one) && !servesFirm(one)));

  const models = plausible.filter(
    (model) => !plausible.some((other) => outranks(other, model, blocks) && !(isAt(model) && mayBeCosts(model))),
  );
  const companions = (model: Model): Model[] =>
    judged.filter((other) => !models.includes(other) && belongTogether(model, other, blocks));
  const away = new Map(
    models.map((model) => {
      const tables = [...model.tables, ...companions(model).map(({ table }) => table)];
      return [model, anchor ? Math.min(...tables.map(({ place }) => distance(anchor, place))) : 0];
    }),
  );
  const distanceOf = (model: Judged): number => away.get(model) ?? 0;
  models.sort((a, b) => Number(isAt(b)) - Number(isAt(a)) || distanceOf(a) - distanceOf(b) || rankOf(b) - rankOf(a));

  const [best] = models;
  const contends = (other: Judged): boolean => {
    if (shareAmounts(best, other) && !(isAt(best) && best.title === "cost"))
      return !(isAt(best) && rankOf(best) > rankOf(other));
    return !isAt(best) && (distanceOf(best) > 1 || distanceOf(other) === distanceOf(best));
  };
  const rivals = models.slice(1).filter(contends);
  return [best, ...rivals].map((model) => {
    const doubts: Doubt[] = model.isPlan ? [{ kind: "looksLikePlan", place: costsOf(model) }] : [];
    const other = model === best ? rivals[0] : best;
    if (other)
      doubts.push({ kind: shareAmounts(model, other) ? "severalCosts" : "severalModels", place: costsOf(other) });
    return {
      ...model,
      readings: model.readings.map((reading) => ({ ...reading, doubts: [...reading.doubts, ...doubts] })),
    };
  });
}

/** Almost any block of numbers can be read as a problem with such doubts. */
function isGuess({ readings }: Model): boolean {
  return readings[0].doubts.some(
    ({ kind }) => kind === "unlabelledAmounts" || kind === "matchedByPosition" || kind === "looksLikePlan",
  );
}

function rankOf({ title, planSigns }: Judged): number {
  const byTitle = title === "cost" ? 4 : title === "distance" ? 1 : title === "capacity" || title === "extra" ? -2 : 0;
  return byTitle - planSigns;
}

function mayBeCosts(model: Judged): boolean {
  return rankOf(model) >= 0;
}

/** Whether one grid is plainly the costs of the model that the other is a further grid of. */
function outranks(better: Judged, worse: Judged, blocks: Block[]): boolean {
  const borrowsAmounts = worse.tables.includes(better.table) && !better.tables.includes(worse.table);
  if (borrowsAmounts && worse.title === undefined && mayBeCosts(better) && shareAmounts(better, worse)) return true;
  if (rankOf(better) <= rankOf(worse)) return false;
  if (worse.isPlan) return true;
  if (mayBeCosts(worse)) return better.title === "cost" && worse.title !== "cost" && shareAmounts(better, worse);
  return belongTogether(better, worse, blocks);
}

function belongTogether(model: Model, other: Model, blocks: Block[]): boolean {
  if (shareAmounts(model, other) || model.tables.includes(other.table)) return true;
  const { layout } = model.readings[0];
  return layout.parts.sourceNames ? hasNamesOf(other.table, layout, blocks) === 2 : true;
}

function shareAmounts(a: Model, b: Model): boolean {
  const [mine, theirs] = [a, b].map(({ readings }) => readings[0].layout.parts);
  return (["supply", "demand"] as const).every(
    (side) => mine[side] && theirs[side] && overlap(mine[side], theirs[side]),
  );
}

export function costsOf({ readings, table }: Model): Place {
  return readings[0].layout.parts.costs ?? table.place;
}
