/**
 * Copying a message blocks the page that sends or receives it, so long arrays cross in slices.
 * A parcel is a value whose long arrays were emptied, plus their contents.
 */
export interface Parcel {
  shell: unknown;
  slices: Slice[];
}

export interface Slice {
  /** The keys that lead to the array within the value. */
  path: string[];
  items: unknown[];
}

/** About how many numbers a slice holds. */
const SLICE_WEIGHT = 50_000;
/** An object or a row costs as much to copy as this many numbers, besides its contents. */
const OBJECT_WEIGHT = 20;

export function pack(value: unknown): Parcel {
  const slices: Slice[] = [];
  const strip = (part: unknown, path: string[]): unknown => {
    if (typeof part !== "object" || part === null) return part;
    if (!Array.isArray(part))
      return Object.fromEntries(Object.entries(part).map(([key, each]) => [key, strip(each, [...path, key])]));
    // A few very long rows, or a short list of arguments, are taken apart one by one.
    const weight = weightOf(part[0]);
    if (weight > SLICE_WEIGHT) return part.map((each, at) => strip(each, [...path, String(at)]));
    const length = Math.ceil(SLICE_WEIGHT / weight);
    if (part.length <= length) return part;
    for (let first = 0; first < part.length; first += length)
      slices.push({ path, items: part.slice(first, first + length) });
    return [];
  };
  return { shell: strip(value, []), slices };
}

function weightOf(item: unknown): number {
  if (typeof item !== "object" || item === null) return 1;
  return OBJECT_WEIGHT + (Array.isArray(item) ? item.length * weightOf(item[0]) : 0);
}

/** Puts a slice back. Slices must arrive in order. */
export function unpack(shell: unknown, { path, items }: Slice): void {
  const array = path.reduce((part, key) => (part as Record<string, unknown>)[key], shell) as unknown[];
  for (const item of items) array.push(item);
}
