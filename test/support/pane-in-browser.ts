import axe from "axe-core";
import { type BrowserExcel, type SandboxBrowser, startBrowser } from "./excel-in-browser";

/** One browser for the calling test file. Returns a function that opens a workbook with the pane beside it. */
export function useBrowser() {
  let browser: SandboxBrowser;
  const opened: BrowserExcel[] = [];
  beforeAll(async () => (browser = await startBrowser()));
  afterEach(() => Promise.all(opened.splice(0).map((excel) => excel.close())));
  afterAll(() => browser.close());

  return async (options = {}, cells?) => {
    const excel = await browser.open({ width: 320, bare: true, empty: cells !== undefined, ...options });
    opened.push(excel);
    excel.page.setDefaultTimeout(30_000);
    if (cells) await excel.host((host, json) => host.user.type("A1", JSON.parse(json)), JSON.stringify(cells));
    return drive(excel);
  };
}

const ANIMATIONS_ENDED = `new Promise(requestAnimationFrame).then(() => {
  const finite = document.getAnimations().filter(({ effect }) => effect.getTiming().iterations !== Infinity);
  return Promise.allSettled(finite.map(({ finished }) => finished)).then(() => undefined);
})`;

export function drive(excel: BrowserExcel) {
  const role = (kind, name) => excel.pane.getByRole(kind, { name, exact: typeof name === "string" });
  return {
    excel,
    role,
    async press(name) {
      const button = role("button", name);
      const isFold = (await button.getAttribute("aria-expanded")) !== null;
      await button.click();
      // While a fold opens, its content can be scrolled, and then jumps back from under the mouse.
      if (isFold) await excel.pane.evaluate(ANIMATIONS_ENDED);
    },
    openTab: (name) => role("tab", name).click(),
    /** Waits until the pane shows this text. */
    sees: (text) => excel.pane.locator("main, footer").getByText(text).locator("visible=true").first().waitFor(),
    cell: (route) => role("gridcell", new RegExp(`^${route},`)),
    select: (address) => excel.host((host, text) => host.user.select(text), address),
    type: (address, input) => excel.host((host, [at, value]) => host.user.type(at, value), [address, input]),
    values: (target) => excel.host((host, text) => host.read.values(text), target),
    sheetNames: () => excel.host((host) => host.read.sheetNames()),
    /** What axe finds wrong with the pane as it is now, and whether it spills sideways. */
    async violations() {
      const { pane, page } = excel;
      await page.mouse.move(0, 0);
      await pane.evaluate(() =>
        Promise.allSettled(
          document
            .getAnimations()
            .filter((each) => each.effect.getTiming().iterations === 1)
            .map((each) => each.finished),
        ),
      );
      if (!(await pane.evaluate("'axe' in window"))) await pane.evaluate(axe.source);
      const { violations } = await pane.evaluate("axe.run()");
      const found = violations.flatMap(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
      const spills = await pane.locator("main").evaluate((main) => main.scrollWidth > main.clientWidth);
      return spills ? [...found, "The pane is wider than its frame."] : found;
    },
  };
}
