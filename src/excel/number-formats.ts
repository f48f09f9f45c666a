const dateFormats = new Map<string, boolean>();

/** Excel hands a date over as a number, and only its format tells. */
export function isDateFormat(format: string): boolean {
  let isDate = dateFormats.get(format);
  if (isDate === undefined) {
    // Quoted text, escaped or padding characters, and colours, conditions and currencies in brackets are no codes.
    const codes = format.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General/gi, "");
    isDate = /[dmyhs]/i.test(codes) && !/[#?0]/.test(codes.replace(/s[.,]0+/i, "s"));
    dateFormats.set(format, isDate);
  }
  return isDate;
}

/** A format that results may take over from the user's cells. */
export function reusableFormat(format: unknown): string | undefined {
  return typeof format === "string" && format !== "General" && !/^@$|^;*$/.test(format) && !isDateFormat(format)
    ? format
    : undefined;
}
