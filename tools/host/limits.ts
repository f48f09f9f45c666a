/** Where Excel's platforms differ, these are the strictest figures. */
export const LIMITS = {
  payloadBytes: 5_000_000,
  cellsPerRead: 5_000_000,
  addressLength: 8192,
  formulaLength: 8192,
  textLength: 32_767,
  sheetNameLength: 31,
  queuedBatches: 50,
};

/** In UTF-8. Only what is not ASCII is encoded, as a copy of every payload would hold the shared page up. */
export function byteLength(text: string): number {
  const wide = text.match(/[\u0080-\uffff]+/g)?.join("") ?? "";
  return text.length - wide.length + new TextEncoder().encode(wide).length;
}
