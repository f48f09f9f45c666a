/** The parts of an .xlsx package that ExcelJS does not carry faithfully, read and written as XML. */
import type JSZip from "jszip";
import type { Chart } from "../../host/workbook/sheet";
import type { Workbook } from "../../host/workbook/workbook";
import { fromStoredFormula, toStoredFormula } from "./stored-formulas";

const WORKBOOK = "xl/workbook.xml";
const RELATIONSHIPS = "xl/_rels/workbook.xml.rels";
const STATE = "customXml/item1.xml";
const STATE_TAG = '<state xmlns="urn:stepping-stone:sandbox:1">';
const CUSTOM_XML = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/customXml";
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** What only the sandbox reads back. Excel keeps an add-in's settings elsewhere and will not find these. */
interface SandboxState {
  settings: [string, unknown][];
  sheets: { name: string; id: string; charts: Chart[] }[];
}

export interface WorkbookParts {
  names: { name: string; formula: string; visible: boolean; sheetName?: string }[];
  structureProtected: boolean;
  theme: string[];
  state: SandboxState;
}

const escapeXml = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

function unescapeXml(text: string): string {
  return text.replace(/&(#?)(\w+);/g, (_, numeric: string, code: string) =>
    numeric ? String.fromCodePoint(Number(`0${code}`)) : ENTITIES[code],
  );
}

function attribute(tag: string, name: string): string | undefined {
  const value = new RegExp(`\\s${name}="([^"]*)"`).exec(tag)?.[1];
  return value && unescapeXml(value);
}

const readPart = async (zip: JSZip, path: string): Promise<string> => (await zip.file(path)?.async("string")) ?? "";

/** Also takes the names out of the package, because ExcelJS expands each of them into its single cells. */
export async function extractParts(zip: JSZip): Promise<WorkbookParts> {
  const xml = await readPart(zip, WORKBOOK);
  zip.file(WORKBOOK, xml.replace(/<definedNames>.*<\/definedNames>/s, ""));
  const sheetNames = [...xml.matchAll(/<sheet\s[^>]*/g)].map(([tag]) => attribute(tag, "name"));
  const names = [...xml.matchAll(/(<definedName\s[^>]*)>([^<]+)</g)].map(([, tag, formula]) => ({
    name: attribute(tag, "name") ?? "",
    formula: fromStoredFormula(unescapeXml(formula)),
    visible: !/^(1|true)$/.test(attribute(tag, "hidden") ?? ""),
    sheetName: sheetNames[Number(attribute(tag, "localSheetId"))],
  }));
  const [, stored] = (await readPart(zip, STATE)).split(STATE_TAG);
  return {
    names,
    structureProtected: /<workbookProtection[^>]*lockStructure="(1|true)"/.test(xml),
    theme: themeColors(await readPart(zip, "xl/theme/theme1.xml")),
    state: stored ? (JSON.parse(unescapeXml(stored.split("<")[0])) as SandboxState) : { settings: [], sheets: [] },
  };
}

/** Leaves sheets with only their tables attached. The sandbox shows nothing else, and ExcelJS stumbles over much of it. */
export async function removeAttachments(zip: JSZip): Promise<void> {
  for (const { name } of zip.file(/^xl\/(drawings|charts|media|comments|pivot)/)) zip.remove(name);
  for (const { name } of zip.file(/^xl\/worksheets\/_rels\//)) {
    const keepTable = (tag: string): string =>
      tag.includes("/tables/") ? tag.replace('"/xl/tables/', '"../tables/') : "";
    zip.file(name, (await readPart(zip, name)).replace(/<Relationship\s[^>]*\/>/g, keepTable));
  }
}

/** In the order in which cells number them. */
function themeColors(xml: string): string[] {
  const slots = ["lt1", "dk1", "lt2", "dk2", "accent1", "accent2", "accent3", "accent4", "accent5", "accent6", "hlink"];
  return slots.map((slot) => new RegExp(`<a:${slot}>[^>]*"([\\dA-F]{6})"`, "i").exec(xml)?.[1] ?? "");
}

export async function addParts(
  zip: JSZip,
  workbook: Workbook,
  isCustomFunction: (name: string) => boolean,
): Promise<void> {
  const names = workbook.names.map(({ name, formula, visible, sheetId }) => {
    const scope = sheetId ? ` localSheetId="${workbook.sheets.indexOf(workbook.sheet(sheetId))}"` : "";
    const content = escapeXml(toStoredFormula(formula, isCustomFunction));
    return `<definedName name="${escapeXml(name)}"${scope}${visible ? "" : ' hidden="1"'}>${content}</definedName>`;
  });
  const definedNames = names.length > 0 ? `<definedNames>${names.join("")}</definedNames>` : "";
  const protection = workbook.structureProtected ? '<workbookProtection lockStructure="1"/>' : "";
  const xml = await readPart(zip, WORKBOOK);
  zip.file(
    WORKBOOK,
    xml.replace("</sheets>", (end) => end + definedNames).replace("<bookViews>", (start) => protection + start),
  );

  const sheets = workbook.sheets.map(({ name, id, properties }) => ({ name, id, charts: properties.charts }));
  const state: SandboxState = { settings: [...workbook.settings], sheets };
  zip.file(STATE, `<?xml version="1.0" encoding="UTF-8"?>${STATE_TAG}${escapeXml(JSON.stringify(state))}</state>`, {
    createFolders: false,
  });
  const relationship = `<Relationship Id="rIdSandbox" Type="${CUSTOM_XML}" Target="../${STATE}"/>`;
  zip.file(
    RELATIONSHIPS,
    (await readPart(zip, RELATIONSHIPS)).replace("</Relationships>", (end) => relationship + end),
  );
}
