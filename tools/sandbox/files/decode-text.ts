/** Windows-1252 from 0x80 to 0x9F, where it differs from Latin-1. Some versions of Node decode it as Latin-1. */
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

/** UTF-16 is known by its byte-order mark, or by the zero bytes that digits and separators have in it. */
function utf16Of(bytes: Uint8Array): "utf-16le" | "utf-16be" | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const start = bytes.subarray(0, 1000);
  const zeros = (parity: number): number => start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zeros(1) > start.length / 8) return "utf-16le";
  return zeros(0) > start.length / 8 ? "utf-16be" : null;
}

/** Text is Windows-1252 when most of what lies outside ASCII is not valid UTF-8. A stray byte alone shows as U+FFFD. */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = utf16Of(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  const utf8 = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  const count = (pattern: RegExp): number => utf8.match(pattern)?.length ?? 0;
  if (count(/\ufffd/g) <= count(/[\u0080-\ufffc]/g)) return utf8.replace(/^\ufeff/, "");
  const latin1 = new TextDecoder("latin1").decode(bytes);
  return latin1.replace(/[\u0080-\u009f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
}
