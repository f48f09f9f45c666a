import { DEFAULT_OPTIONS, type HostOptions } from "../../host/options";

/** What the page's query string can set. */
export interface SandboxOptions {
  /** The pane's width in pixels. */
  width?: number;
  language?: string;
  theme?: "light" | "dark";
  excelApi?: string;
  /** Start with an empty sheet instead of the worked example. */
  empty?: boolean;
  /** Leave the grid out. */
  bare?: boolean;
}

export interface PageOptions {
  readonly paneWidth: number;
  readonly empty: boolean;
  readonly bare: boolean;
  readonly host: Partial<HostOptions>;
}

export function readOptions(query: URLSearchParams): PageOptions {
  const get = (name: keyof SandboxOptions): string | null => query.get(name);
  const isSet = (name: keyof SandboxOptions): boolean => get(name) !== null && get(name) !== "false";
  return {
    paneWidth: Number(get("width")) || 350,
    empty: isSet("empty"),
    bare: isSet("bare"),
    host: {
      language: get("language") ?? DEFAULT_OPTIONS.language,
      theme: get("theme") === "dark" ? "dark" : "light",
      excelApi: get("excelApi") ?? DEFAULT_OPTIONS.excelApi,
    },
  };
}
