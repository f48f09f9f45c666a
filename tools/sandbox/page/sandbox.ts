import type { FunctionsMetadata } from "../../host/formula/custom-functions";
import { Host } from "../../host/host";
import type { WorkbookSnapshot } from "../../host/workbook/snapshot";
import type { Grid } from "../grid/grid";
import { enterExample } from "./example";
import { element } from "./notice";
import type { PageOptions } from "./options";

declare global {
  interface Window {
    /** For the pane's frame, for tests and for the browser's console. */
    sandbox: Sandbox;
  }
}

/** One open workbook: its host, the grid that shows it and the add-in's pane. */
export class Sandbox {
  host: Host;

  constructor(
    private readonly options: PageOptions,
    private readonly functions: FunctionsMetadata,
    readonly grid?: Grid,
  ) {
    this.host = new Host(options.host);
    if (!options.empty) enterExample(this.host);
  }

  /** As in Excel, each workbook gets a newly started add-in. Resolves when its page has loaded. */
  async start(): Promise<void> {
    this.host.registerFunctions(this.functions);
    this.grid?.show(this.host);
    const frame = Object.assign(document.createElement("iframe"), {
      name: "pane",
      title: "Stepping Stone task pane",
      src: "add-in/taskpane.html",
      width: String(this.options.paneWidth),
    });
    element("#pane").replaceChildren(frame);
    await new Promise((resolve) => frame.addEventListener("load", resolve));
  }

  open(snapshot: WorkbookSnapshot): Promise<void> {
    const host = new Host({ ...this.options.host, snapshot });
    this.host.bridge.disconnect();
    this.host = host;
    return this.start();
  }
}
