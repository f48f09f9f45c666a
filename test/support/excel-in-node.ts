/**
 * Microsoft's office.js in jsdom, talking to the simulated Excel.
 *
 *   const excel = await startExcel({ excelApi: "1.12" });     // Excel, Office and the rest become globals
 *   excel.host.user.type("A1", [[7, 4], [5, "=A1+B1"]]);      // tools/host/user.ts: what a person can do
 *   await Excel.run(async (context) => { ... });              // or call a module of src/excel
 *   excel.host.read.values("Sheet1");                         // tools/host/inspector.ts: values, text, formats
 *   excel.host.batches.fail({ nth: 2, progress: 0.5 });       // also .beforeBatch and .statistics
 *   excel.close();
 *
 * `startExcel({ addIn: folder })` loads the built taskpane.html and functions.json instead of an empty page. After
 * typing a formula, `await host.settle()` and use `host.read.spill` or `host.read.error`; `host.call` needs no cell.
 * `startExcel({ functions })` takes metadata for functions that the test itself associates.
 * `startExcel({ snapshot: host.snapshot() })` reopens a workbook. jsdom has no Worker.
 */
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { type AbortablePromise, type DOMWindow, JSDOM, ResourceLoader, VirtualConsole } from "jsdom";
import type { FunctionsMetadata } from "../../tools/host/formula/custom-functions";
import { Host } from "../../tools/host/host";
import { OFFICE_JS_CDN, OFFICE_JS_FOLDER } from "../../tools/host/office-js";
import type { HostOptions } from "../../tools/host/options";

export interface NodeExcelOptions extends Partial<HostOptions> {
  addIn?: string;
  functions?: FunctionsMetadata;
}

export interface NodeExcel {
  host: Host;
  window: DOMWindow;
  /** Ends the page, and throws if it had an uncaught error or asked for a file that does not exist. */
  close(): void;
}

const ORIGIN = "https://localhost/";
const GLOBALS = ["Excel", "Office", "OfficeExtension", "CustomFunctions"];
const EMPTY_PAGE = `<!doctype html><head><script src="${OFFICE_JS_CDN}office.js"></script></head>`;

const inert = (): void => undefined;

/** What every browser has and jsdom lacks. jsdom lays nothing out, so sizes never change and no media query matches. */
const BROWSER_FEATURES = {
  structuredClone,
  TextDecoder,
  TextEncoder,
  matchMedia: () => ({ matches: false, addEventListener: inert, removeEventListener: inert }),
  ResizeObserver: class {
    observe = inert;
    unobserve = inert;
    disconnect = inert;
  },
};

/** Answers from disk; nothing goes to the network. */
class LocalFiles extends ResourceLoader {
  constructor(private readonly addIn?: string) {
    super();
  }

  override fetch(url: string): AbortablePromise<Buffer> {
    return Object.assign(this.read(url.split("?")[0]), { abort: inert });
  }

  private async read(url: string): Promise<Buffer> {
    if (url.startsWith(OFFICE_JS_CDN)) return readFile(join(OFFICE_JS_FOLDER, url.slice(OFFICE_JS_CDN.length)));
    if (this.addIn && url.startsWith(ORIGIN)) return readFile(join(this.addIn, url.slice(ORIGIN.length)));
    throw new Error(`The page asked for ${url}.`);
  }
}

export async function startExcel({ addIn, functions, ...options }: NodeExcelOptions = {}): Promise<NodeExcel> {
  const host = new Host(options);
  const metadata = addIn ? JSON.parse(await readFile(join(addIn, "functions.json"), "utf8")) : functions;
  if (metadata) host.registerFunctions(metadata);

  const errors: Error[] = [];
  const { window } = new JSDOM(addIn ? await readFile(join(addIn, "taskpane.html"), "utf8") : EMPTY_PAGE, {
    url: `${ORIGIN}taskpane.html`,
    runScripts: "dangerously",
    pretendToBeVisual: true,
    resources: new LocalFiles(addIn),
    virtualConsole: new VirtualConsole().on("jsdomError", (error) => errors.push(error)),
    beforeParse: (page) => host.bridge.connect(Object.assign(page, BROWSER_FEATURES)),
  });
  await new Promise((resolve) => window.addEventListener("load", resolve));
  await window.Office.onReady();
  for (const name of GLOBALS) Reflect.set(globalThis, name, window[name]);

  const close = (): void => {
    host.bridge.disconnect();
    window.close();
    for (const name of GLOBALS)
      if (Reflect.get(globalThis, name) === window[name]) Reflect.deleteProperty(globalThis, name);
    if (errors.length > 0) throw new Error(errors.map(({ stack }) => stack).join("\n"));
  };
  return { host, window, close };
}
