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

export function byteLength(text: string): number {
  return new TextEncoder().encode(text).length;
}
