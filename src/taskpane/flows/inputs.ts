import { DEFAULT_SETTINGS, type Settings } from "../../excel/model-format";
import { locateModel, type Model, ownerOf, savedModel } from "../../excel/model-store";
import { type Pace, stopIfCancelled } from "../../excel/pace";
import { cellCount, resolvePlace, selectedPlaces } from "../../excel/ranges";
import { WorkbookError } from "../../excel/refusal";
import { type Survey, surveyWorkbook } from "../../excel/survey";
import { type Place, ReadError, type Reading } from "../../input";
import {
  complete,
  findAgain,
  findInFields,
  findInSelection,
  findInTable,
  type Found,
  isSameLayout,
  placesOf,
  withParts,
} from "./find-model";
import { EXTRA_FIELDS, type Field, MAIN_FIELDS, NO_MODEL, type PaneState, type Understanding } from "./state";
import type { Store } from "./store";
import { MissingFields, type Task, type Tasks } from "./tasks";
import { understand } from "./understand";

/** A larger table is read only when the user asks for something. */
export const LIVE_CELLS = 50_000;

/** Keeps the fields, the model and the problem read from it in step with each other and with the workbook. */
export class Inputs {
  constructor(
    private readonly store: Store<PaneState>,
    private readonly tasks: Tasks,
  ) {}

  type(field: Field | "plan", text: string): void {
    const { fields, edited } = this.store.get();
    this.store.set({
      fields: { ...fields, [field]: text },
      edited: field === "plan" ? edited : [...new Set([...edited, field])],
    });
  }

  takeSelection(field: Field | "plan"): Promise<void> {
    return this.tasks.run(`take ${field}`, async () => {
      const survey = await this.survey();
      const areas = await selectedPlaces(survey);
      if (areas.length !== 1) throw new WorkbookError({ kind: "oneArea" });
      this.type(field, survey.addressOf(areas[0]));
      if (field !== "plan") void this.preview();
    });
  }

  useSelection(): Promise<void> {
    return this.tasks.run("use selection", async (task) => {
      const survey = await this.survey();
      const pace = task.pace("reading");
      await this.adopt(survey, await findInSelection(survey, await selectedPlaces(survey), pace), pace, []);
    });
  }

  async useTable(table: Place, task: Task): Promise<void> {
    const pace = task.pace("reading");
    await this.adopt(await this.survey(), await findInTable(table, pace), pace, []);
  }

  chooseReading({ layout }: Reading): Promise<void> {
    const { model } = this.store.get();
    if (!model) return this.tasks.idle;
    const kept = Object.fromEntries(model.pinned.map((part) => [part, model.layout.parts[part]]));
    this.store.set({ model: { ...model, layout: withParts(layout, kept) }, savedFor: undefined });
    return this.preview(true);
  }

  changeSettings(change: Partial<Settings>): Promise<void> {
    this.store.set({ settings: { ...this.store.get().settings, ...change } });
    return "objective" in change || "blankCosts" in change ? this.preview() : this.tasks.idle;
  }

  /** Shows what the fields hold now, if they hold enough. */
  preview(evenIfLarge = false): Promise<void> {
    return this.tasks.runInBackground(async (task) => {
      const { model, edited, fields } = this.store.get();
      if (MAIN_FIELDS.every((field) => fields[field].trim() === "")) {
        if (model) this.store.set({ ...NO_MODEL, fields, trouble: undefined });
        return;
      }
      const survey = await this.survey();
      if (model && edited.length === 0 && !evenIfLarge && isLarge(model)) return this.store.set({ isUnchecked: true });
      await this.readFields(survey, task.pace("reading")).catch((error) => {
        if (!(error instanceof MissingFields)) throw error;
      });
      stopIfCancelled(task);
      this.store.set({ trouble: undefined });
    });
  }

  /** Switches to the model that a sheet belongs to, if it has one. */
  async follow(survey: Survey, sheet: string, task: Task): Promise<void> {
    const { owner: current, savedFor, model, edited } = this.store.get();
    const owner = ownerOf(survey, sheet);
    // Someone who is putting ranges together goes from sheet to sheet.
    if (
      owner === undefined ||
      owner === current ||
      edited.length > 0 ||
      (model && !savedFor && survey.nameOf(current ?? "") && usesSheet(model, sheet))
    )
      return;
    const saved = savedModel(survey, owner);
    if (typeof saved !== "object") return this.store.set({ ...NO_MODEL, owner, trouble: undefined });
    if (survey.nameOf(owner) === undefined) return this.store.set({ ...NO_MODEL, notices: ["inputGone"] });

    const located = await locateModel(survey, saved);
    stopIfCancelled(task);
    this.store.set({ ...NO_MODEL, owner, savedFor: owner, settings: saved.settings, trouble: undefined, notices: [] });
    this.show(survey, located.model);
    if (!isLarge(located.model)) await this.readFields(survey, task.pace("reading"));
  }

  /** The problem to work on, read afresh: that of the fields, or else the one at the selection. */
  async read(task: Task): Promise<Understanding> {
    const pace = task.pace("reading");
    const survey = await this.survey();
    await this.follow(survey, survey.activeSheet, task).catch((error) => {
      // The same faults come up again below, when the model is read.
      if (!(error instanceof ReadError)) throw error;
    });
    const { model, fields, edited, savedFor } = this.store.get();
    const fromSelection = async (): Promise<Found> => findInSelection(survey, await selectedPlaces(survey), pace);
    if (MAIN_FIELDS.every((field) => fields[field].trim() === ""))
      return this.adopt(survey, await fromSelection(), pace, filledExtras(fields));

    // Models are per sheet: on a sheet that has nothing to do with the last one, its own table is meant, if it has one.
    const isElsewhere =
      model &&
      savedFor &&
      edited.length === 0 &&
      !usesSheet(model, survey.activeSheet) &&
      !ownerOf(survey, survey.activeSheet);
    const here =
      isElsewhere &&
      (await fromSelection().catch((error) => (error instanceof ReadError ? undefined : Promise.reject(error))));
    return here ? this.adopt(survey, here, pace, []) : this.readFields(survey, pace);
  }

  /** The problem of the fields, read afresh, wherever the selection is. */
  async readAgain(task: Task): Promise<Understanding> {
    return this.readFields(await this.survey(), task.pace("reading"));
  }

  /** Whether the layout is a guess that the user has not settled. */
  get isInDoubt(): boolean {
    const { model } = this.store.get();
    return this.doubtKinds().some((kind) => !model?.confirmed.includes(kind));
  }

  /** Takes the guess on show as right. */
  confirm(): void {
    const { model } = this.store.get();
    if (model)
      this.store.set({ model: { ...model, confirmed: [...new Set([...model.confirmed, ...this.doubtKinds()])] } });
  }

  async survey(): Promise<Survey> {
    const survey = await surveyWorkbook();
    this.store.set({ survey });
    return survey;
  }

  private doubtKinds(): string[] {
    return (this.store.get().readings ?? []).flatMap(({ doubts }) => doubts.map(({ kind }) => kind));
  }

  private async readFields(survey: Survey, pace: Pace): Promise<Understanding> {
    const model = await this.locate(survey);
    const { fields, edited } = this.store.get();
    if (model && !MAIN_FIELDS.some((field) => edited.includes(field))) {
      return this.adopt(survey, await findAgain(survey, model, pace), pace, edited);
    }

    this.store.set({ understanding: undefined, readings: undefined });
    const empty = MAIN_FIELDS.filter((field) => fields[field].trim() === "");
    if (empty.length === 0) {
      return this.adopt(
        survey,
        await findInFields(survey, fields, pace, model && { layout: model.layout, edited }),
        pace,
        filledExtras(fields),
      );
    }
    // The costs field alone may hold a whole table, but only plain headings can tell that from bare costs.
    if (empty.length === 2 && !empty.includes("costs")) {
      const whole = await findInTable(await resolvePlace(survey, fields.costs), pace).catch((error) =>
        error instanceof ReadError ? undefined : Promise.reject(error),
      );
      if (whole?.readings[0].doubts.length === 0) return this.adopt(survey, whole, pace, filledExtras(fields));
    }
    throw new MissingFields(empty);
  }

  /** The current model, with a saved one's ranges where they are now. */
  private async locate(survey: Survey): Promise<Model | undefined> {
    const { model, savedFor, edited } = this.store.get();
    const saved = savedFor === undefined ? undefined : savedModel(survey, savedFor);
    if (!model || typeof saved !== "object") return model;
    const located = await locateModel(survey, saved);
    const current = { ...located.model, confirmed: model.confirmed };
    this.show(survey, current, edited);
    // Names and optional ranges can go missing too, and the problem without them would be a different one.
    const lost = located.lost.filter((part) => !edited.some((field) => part.startsWith(field) || field === "costs"));
    if (lost.length === 0) return current;
    this.store.set({ understanding: undefined });
    throw new ReadError(lost.map((part) => ({ kind: "missingPart", part })));
  }

  /** Makes a model the current one and reads its problem. */
  private async adopt(survey: Survey, base: Found, pace: Pace, extraFields: Field[]): Promise<Understanding> {
    const before = this.store.get();
    const extras = Object.fromEntries(
      EXTRA_FIELDS.filter((field) => extraFields.includes(field)).map((field) => [field, before.fields[field]]),
    );
    const found = await complete(survey, base, extras, pace);
    stopIfCancelled(pace);

    const owner = found.model.layout.parts.costs?.sheet;
    const isUnchanged =
      before.model?.origin === found.model.origin && isSameLayout(before.model.layout, found.model.layout);
    const saved = owner === undefined || owner === before.owner ? undefined : savedModel(survey, owner);
    // What a blank means was decided for one table, and must not pass to another unasked.
    const fresh =
      owner === before.owner || !before.owner
        ? before.settings
        : { ...before.settings, blankCosts: DEFAULT_SETTINGS.blankCosts };
    this.store.set({
      owner,
      savedFor: isUnchanged ? before.savedFor : undefined,
      settings: typeof saved === "object" ? saved.settings : fresh,
      readings: found.readings.some(({ doubts }) => doubts.length > 0) ? found.readings : undefined,
      isUnchecked: false,
    });
    // Text that was typed while the cells were being read stays.
    const { fields } = this.store.get();
    this.show(
      survey,
      found.model,
      [...MAIN_FIELDS, ...EXTRA_FIELDS].filter((field) => fields[field] !== before.fields[field]),
    );

    try {
      const understanding = await understand(survey, found, this.store.get().settings, pace);
      this.store.set({ understanding });
      return understanding;
    } catch (error) {
      this.store.set({ understanding: undefined });
      throw error;
    }
  }

  private show(survey: Survey, model: Model, edited: Field[] = []): void {
    const fields = { ...this.store.get().fields };
    for (const [field, place] of Object.entries(placesOf(model.layout)) as [Field, Place | undefined][]) {
      if (!edited.includes(field)) fields[field] = place ? survey.addressOf(place) : "";
    }
    this.store.set({ model, fields, edited });
  }
}

const filledExtras = (fields: PaneState["fields"]): Field[] =>
  EXTRA_FIELDS.filter((field) => fields[field].trim() !== "");

export const isLarge = ({ layout }: Model): boolean =>
  Object.values(layout.parts).some((place) => cellCount(place) > LIVE_CELLS);

export const usesSheet = ({ layout }: Model, sheet: string): boolean =>
  Object.values(layout.parts).some((place) => place.sheet === sheet);
