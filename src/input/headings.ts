import type { Side } from "./layout";
import { FILLERS, VOCABULARY } from "./vocabulary";

export type Role = keyof typeof VOCABULARY;

export interface Heading {
  role: Role | undefined;
  /** Whether the text says nothing else. "Total supply (t)" is exact; "Supply Depot" may well be a name. */
  exact: boolean;
  /** Whether the text is blank or only gives a unit. */
  silent: boolean;
}

const ROLES = Object.keys(VOCABULARY) as Role[];
const PATTERNS = ROLES.map((role) => {
  const words = plain(VOCABULARY[role]).replaceAll("*", "\\p{L}*").split(/\s+/);
  return new RegExp(`^(?:${words.join("|")})$`, "u");
});
const FILLER_WORDS = new Set(FILLERS.split(/\s+/));
const PLACE_ROLES: (Role | undefined)[] = ["source", "destination", "name"];
const LONGEST_HEADING = 120;

/** What a label says about its row or column, whatever its case, accents, punctuation and bracketed units. */
export function headingOf(text: string): Heading {
  const words = wordsOf(text);
  const roles = words.map((word) => ROLES.find((_, index) => PATTERNS[index].test(word)));
  const role = ROLES.find((candidate) => roles.includes(candidate));
  const known = words.every((word, index) => roles[index] !== undefined || FILLER_WORDS.has(word));
  // English puts the noun last: "Plant supply" is an amount, "Supply plant" a place.
  const isPlace = words.length === 2 && (words[0] === "supply" || words[0] === "demand") && namesPlaces(roles[1]);
  const isCorner = roles.includes("supply") && roles.includes("demand");
  if (isPlace || isCorner) return { role: "name", exact: isCorner && known, silent: false };
  const isSubtotal = role === "total" && words.some((word) => /^(subtotal|zwischensumme)/.test(word));
  return { role, exact: role !== undefined && (known || isSubtotal), silent: known && role === undefined };
}

export function namesPlaces(role: Role | undefined): boolean {
  return PLACE_ROLES.includes(role);
}

/** The side whose amounts a heading announces. A capacity is a supply unless something else is. */
export function sideOf({ role }: Heading): Side | undefined {
  if (role === "supply" || role === "capacity") return "supply";
  return role === "demand" ? "demand" : undefined;
}

/** Whether a heading plainly announces supply, demand or their total. */
export function headsAmounts(heading: Heading): boolean {
  return heading.exact && (sideOf(heading) !== undefined || heading.role === "total");
}

/** Whether a heading plainly announces numbers other than a place's costs or amounts: totals, fixed costs, distances. */
export function isAside({ role, exact }: Heading): boolean {
  return exact && (role === "total" || role === "extra" || role === "cost" || role === "distance" || role === "plan");
}

export function opposite(side: Side): Side {
  return side === "supply" ? "demand" : "supply";
}

const TOTAL_WORD = new RegExp(`(?:^|\\P{L})(?:${VOCABULARY.total.split(/\s+/).join("|")})(?:\\P{L}|$)`, "iu");

/** Whether a name has a word such as "Total" in it. Cheap enough to ask of every name. */
export function mentionsTotal(name: string): boolean {
  return TOTAL_WORD.test(name);
}

function wordsOf(text: string): string[] {
  const heading = plain(text.slice(0, LONGEST_HEADING));
  return heading.replace(/\(.*?\)|\[.*?\]/g, " ").match(/[\p{L}∑]+|\d+/gu) ?? [];
}

function plain(text: string): string {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
}
