import type { Calculator } from "../formula/calculator";
import type { HostOptions } from "../options";
import type { Workbook } from "../workbook/workbook";

/**
 * The host's counterpart of an office.js proxy. Its public members bear the names that Microsoft's reference gives
 * them, and a request for any other name fails.
 */
export interface ApiObject {
  /** The class's name in the reference. */
  readonly kind: string;
  /** What office.js finds the object by in a later batch. Ranges have none and are kept by reference. */
  readonly identity?: { Id: string } | { _Id: string };
  readonly items?: ApiObject[];
}

/** An object literal that serves as an `ApiObject`. */
export type ApiLiteral = ApiObject & Record<string, unknown>;

/** What the API objects of one open workbook share. */
export interface Excel {
  readonly workbook: Workbook;
  readonly calculator: Calculator;
  readonly options: HostOptions;
  /** The kinds of workbook event for which the add-in has a handler. */
  readonly subscriptions: Set<string>;
}

export interface Property {
  get(): unknown;
  set(value: unknown): void;
}

export function withProperties(object: ApiLiteral, properties: Record<string, Property>): ApiLiteral {
  return Object.defineProperties(object, properties);
}

/** A property that is stored in a field of plain data. `check` vets a new value and `change` runs the assignment. */
export function field<T, K extends keyof T>(
  data: T,
  key: K,
  check: (value: unknown) => T[K],
  change: (assign: () => void) => void,
): Property {
  return { get: () => data[key], set: (value: unknown) => change(() => (data[key] = check(value))) };
}
