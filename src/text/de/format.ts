import { formatFor } from "../format";

export const format = formatFor("de-DE", (count) => `${count} weitere`);

export const counted = (count: number, one: string, many: string): string =>
  `${format.number(count)} ${count === 1 ? one : many}`;
