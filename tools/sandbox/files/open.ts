import type { WorkbookSnapshot } from "../../host/workbook/snapshot";
import { readCsv } from "./read-csv";
import { readXlsx } from "./read-xlsx";

const MAX_MEGABYTES = 60;
const ZIP = [0x50, 0x4b, 0x03, 0x04];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

export interface OpenedFile {
  snapshot: WorkbookSnapshot;
  /** What may have been read wrongly, for the user. */
  warning?: string;
}

export function checkFileSize(bytes: number): void {
  if (bytes > MAX_MEGABYTES * 1e6) throw new Error(`The sandbox opens files of up to ${MAX_MEGABYTES} MB.`);
  if (bytes === 0) throw new Error("The file is empty.");
}

/** Reads an .xlsx or CSV file, in the browser or in Node. A failure's message is meant for the user. */
export async function readWorkbookFile(name: string, bytes: Uint8Array): Promise<OpenedFile> {
  checkFileSize(bytes.length);
  const startsWith = (signature: number[]): boolean => signature.every((byte, index) => bytes[index] === byte);
  if (startsWith(COMPOUND_FILE)) {
    throw new Error("It is an old .xls file or has a password. Save it as .xlsx without a password.");
  }
  return startsWith(ZIP) || /\.xls[xm]$/i.test(name) ? { snapshot: await readXlsx(bytes) } : readCsv(name, bytes);
}
