/**
 * The sandbox in Chromium, with a built add-in in its pane.
 *
 *   const browser = await startBrowser(addInFolder);           // once per file; the default is ADDIN_DIST
 *   const excel = await browser.open({ width: 320 });          // also bare, empty, language, theme, excelApi
 *   await excel.drag("B2:D3");                                 // with the mouse; { add: true } holds Ctrl
 *   await excel.type("G1", "=STEPPINGSTONE(A1:E4)");           // with the keyboard
 *   await excel.pane.getByRole("button", { name: "Solve" }).click();
 *   await excel.host((host, name) => host.read.values(name), "Example");   // runs in the page
 *   await excel.settle();                                      // batches, functions and the grid are at rest
 *   await excel.reopen();                                      // the saved workbook with a newly started add-in
 *   await excel.close();                                       // throws on page errors and outside requests
 *   await browser.close();
 *
 * Unless `empty` is set, the worked example is in A1:E4 of the sheet "Example". `bare` leaves the grid out, which is
 * much faster; use `host.user` to select and type then.
 */
import type { Frame, Page } from "playwright-core";
import type { Host } from "../../tools/host/host";
import type { SandboxOptions } from "../../tools/sandbox/page/options";
import type {} from "../../tools/sandbox/page/sandbox";
import { serveSandbox } from "../../tools/sandbox/server";
import { launchChromium } from "./chromium";

const DOUBLE_CLICK_MS = 600;

export interface SandboxBrowser {
  open(options?: SandboxOptions): Promise<BrowserExcel>;
  close(): Promise<void>;
}

export async function startBrowser(addIn = process.env.ADDIN_DIST): Promise<SandboxBrowser> {
  if (!addIn) throw new Error("Name the folder of a built add-in, or set ADDIN_DIST.");
  const server = await serveSandbox(addIn);
  const browser = await launchChromium().catch(async (error) => {
    await server.close();
    throw error;
  });
  return {
    async open(options = {}) {
      const page = await (await browser.newContext({ viewport: { width: 1366, height: 768 } })).newPage();
      const excel = new BrowserExcel(page, server.url);
      await page.goto(
        `${server.url}?${new URLSearchParams(Object.entries(options).map(([name, value]) => [name, String(value)]))}`,
      );
      await page.waitForSelector("body[data-ready], #notice.failure", { timeout: 60_000 });
      await excel.settle();
      excel.check();
      return excel;
    },
    async close() {
      await browser.close();
      await server.close();
    },
  };
}

export class BrowserExcel {
  /** Uncaught errors, breaches of a content security policy and requests to other origins. */
  readonly faults: string[] = [];
  private lastPressed?: string;

  constructor(
    readonly page: Page,
    origin: string,
  ) {
    page.on("pageerror", (error) => this.faults.push(error.stack || error.message));
    page.on("console", (message) => {
      if (message.type() === "error" && /Content Security Policy/.test(message.text()))
        this.faults.push(message.text());
    });
    page.context().on("request", (request) => {
      if (/^(http|ws)/.test(request.url()) && !request.url().startsWith(origin))
        this.faults.push(`Request to ${request.url()}`);
    });
  }

  get pane(): Frame {
    const frame = this.page.frame("pane");
    if (!frame) throw new Error("The pane is not open.");
    return frame;
  }

  /** Runs a function on the host, inside the page: it sees no variables of the test but `argument`. */
  async host<Result, Argument = undefined>(
    act: (host: Host, argument: Argument) => Result,
    argument?: Argument,
  ): Promise<Awaited<Result>> {
    const handle = await this.page.evaluateHandle(() => window.sandbox.host);
    return handle.evaluate(act as never, argument) as Promise<Awaited<Result>>;
  }

  async settle(): Promise<void> {
    await this.host((host) => host.settle());
    await this.page.waitForFunction(() => window.sandbox.grid?.isIdle ?? true);
  }

  /** What the grid displays on the active sheet. */
  async displayed(address: string): Promise<string[][] | undefined> {
    await this.settle();
    return this.page.evaluate((range) => window.sandbox.grid?.displayed(range), address);
  }

  /** Selects cells that are in view on the active sheet. */
  async drag(address: string, { add = false } = {}): Promise<void> {
    await this.settle();
    const [first, last = first] = address.split(":");
    const [from, to] = [await this.pointOf(first), await this.pointOf(last)];
    const { mouse, keyboard } = this.page;
    // Two presses on one cell in quick succession would be a double click, which starts editing.
    if (first === this.lastPressed) await this.page.waitForTimeout(DOUBLE_CLICK_MS);
    this.lastPressed = first;
    if (add) await keyboard.down("ControlOrMeta");
    await mouse.move(from.x, from.y);
    await mouse.down();
    await mouse.move(to.x, to.y, { steps: 4 });
    await mouse.up();
    if (add) await keyboard.up("ControlOrMeta");
    await this.settle();
  }

  async type(address: string, text: string): Promise<void> {
    await this.drag(address);
    await this.page.keyboard.type(text);
    await this.page.keyboard.press("Enter");
    await this.page.waitForFunction(() => !window.sandbox.grid?.isEditing);
    await this.settle();
  }

  async pointOf(cell: string): Promise<{ x: number; y: number }> {
    const point = await this.page.evaluate((address) => window.sandbox.grid?.pointOf(address), cell);
    if (!point) throw new Error("The bare sandbox has no grid.");
    return point;
  }

  async reopen(): Promise<void> {
    await this.page.evaluate(() => window.sandbox.open(window.sandbox.host.snapshot()));
    await this.settle();
  }

  check(): void {
    if (this.faults.length > 0) throw new Error(this.faults.join("\n"));
  }

  async close(): Promise<void> {
    await this.page.context().close();
    this.check();
  }
}
