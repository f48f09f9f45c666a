import "@univerjs/preset-sheets-core/lib/index.css";
import {
  BEFORE_CELL_EDIT,
  DISABLE_AUTO_FOCUS_KEY,
  FunctionType,
  INTERCEPTOR_POINT,
  KeyCode,
  SheetInterceptorService,
  UniverSheetsCorePreset,
} from "@univerjs/preset-sheets-core";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import {
  createUniver,
  type FUniver,
  IContextService,
  InterceptorEffectEnum,
  LocaleType,
  type Univer,
} from "@univerjs/presets";
import type { FunctionsMetadata } from "../../host/formula/custom-functions";
import type { Host } from "../../host/host";
import { toCellValue } from "./picture";

/** Menu entries for things that the host has no counterpart for. */
const HIDDEN_COMMANDS = [
  "sheet.command.copy-sheet",
  "sheet.command.add-range-protection-from-sheet-bar",
  "sheet.command.insert-range-move-right-confirm",
  "sheet.command.insert-range-move-down-confirm",
  "sheet.command.delete-range-move-left-confirm",
  "sheet.command.delete-range-move-up-confirm",
  "sheet.contextMenu.permission",
];

const SUGGESTION_KEY_COMMAND = "sheet.formula-embedding-editor.search_function.";

/** Above the number formatter, which has to see the host's value. */
const BEFORE_NUMBER_FORMATS = 1000;

export function startUniver(container: HTMLElement): { univer: Univer; univerAPI: FUniver } {
  const menu = Object.fromEntries(HIDDEN_COMMANDS.map((id) => [id, { hidden: true }]));
  return createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: english },
    presets: [
      UniverSheetsCorePreset({
        container,
        menu,
        toolbar: false,
        disableTextFormatAlert: true,
        disableTextFormatMark: true,
        sheets: { disableForceStringAlert: true, disableForceStringMark: true },
      }),
    ],
  });
}

/** Univer grabs the keyboard whenever its selection moves. It must not while the user works in the pane. */
export function leaveFocusToPane(univer: Univer, container: HTMLElement): void {
  const context = univer.__getInjector().get(IContextService);
  window.addEventListener("blur", () => context.setContextValue(DISABLE_AUTO_FOCUS_KEY, true));
  for (const type of ["pointerdown", "focusin"]) {
    container.addEventListener(type, () => context.setContextValue(DISABLE_AUTO_FOCUS_KEY, false), true);
  }
}

/** Offers the add-in's functions and explains their arguments while a formula is typed. The host calls them. */
export function describeFunctions(api: FUniver, { functions }: FunctionsMetadata): void {
  for (const { name, description = name, parameters } of functions) {
    const functionParameter = parameters.map((parameter) => ({
      name: parameter.name,
      detail: parameter.description ?? "",
      example: parameter.name,
      require: Number(!parameter.optional),
      repeat: 0,
    }));
    const help = { functionName: name, functionType: FunctionType.User, description, abstract: description };
    api.getFormula().registerFunction(name, () => "", { description: { ...help, functionParameter } });
  }
}

/**
 * Univer's list of suggestions follows the typing only after a pause. Enter would put a stale suggestion into a finished
 * formula, so it always confirms the entry, and Tab or a click takes a suggestion.
 */
export function confirmOnEnter(api: FUniver): void {
  api.addEvent(api.Event.BeforeCommandExecute, (event) => {
    if (!event.id.startsWith(SUGGESTION_KEY_COMMAND) || event.params?.keyCode !== KeyCode.ENTER) return;
    event.cancel = true;
    void api.getActiveWorkbook()?.endEditingAsync(true);
  });
}

/** Makes formula cells display the host's result and, when edited, the host's formula. */
export function deferToHost(univer: Univer, currentHost: () => Host): void {
  const interceptors = univer.__getInjector().get(SheetInterceptorService);
  interceptors.intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    priority: BEFORE_NUMBER_FORMATS,
    effect: InterceptorEffectEnum.Value,
    handler: (cell, { subUnitId, row, col }, next) => {
      const { workbook, calculator } = currentHost();
      const sheet = cell?.f || cell?.si ? workbook.findSheet(subUnitId) : undefined;
      const formula = sheet?.formula(row, col);
      if (!sheet || !formula || calculator.isUnsupported(formula)) return next(cell);
      return next({ ...cell, ...toCellValue(sheet.value(row, col)) });
    },
  });
  interceptors.writeCellInterceptor.intercept(BEFORE_CELL_EDIT, {
    handler: (cell, { subUnitId, row, col }, next) => {
      const formula = currentHost().workbook.findSheet(subUnitId)?.formula(row, col);
      return next(formula ? { ...cell, f: formula.text } : cell);
    },
  });
}
