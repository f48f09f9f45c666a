import { invalidArgument } from "../excel-error";

export function text(value: unknown): string {
  if (typeof value !== "string") throw invalidArgument(`${JSON.stringify(value)} is not a string.`);
  return value;
}

export function flag(value: unknown): boolean {
  if (typeof value !== "boolean") throw invalidArgument(`${JSON.stringify(value)} is not a boolean.`);
  return value;
}

export function between(least: number, most: number): (value: unknown) => number {
  return (value) => {
    if (typeof value === "number" && value >= least && value <= most) return value;
    throw invalidArgument(`${JSON.stringify(value)} is not a number from ${least} to ${most}.`);
  };
}

export function oneOf(...choices: string[]): (value: unknown) => string {
  return (value) => {
    const choice = choices.find((name) => name.toLowerCase() === text(value).toLowerCase());
    if (!choice) throw invalidArgument(`${JSON.stringify(value)} is none of ${choices.join(", ")}.`);
    return choice;
  };
}

/** Excel also takes HTML colour names. This host does not, so that every colour has one spelling. */
export function color(value: unknown): string {
  const digits = /^#?([\da-f]{6})$/i.exec(text(value))?.[1];
  if (!digits) throw invalidArgument(`${JSON.stringify(value)} is not a colour of the form #RRGGBB.`);
  return `#${digits.toUpperCase()}`;
}
