import { formatFor } from "../format";

export const format = formatFor("en-GB", (count) => `${count} more`);

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${format.number(count)} ${count === 1 ? one : many}`;
