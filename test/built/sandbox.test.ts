import { spawn } from "node:child_process";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { expect, test } from "@jest/globals";
import { launchChromium } from "../support/chromium";
import { BrowserExcel } from "../support/excel-in-browser";

async function printedAddress(output: NodeJS.ReadableStream): Promise<string> {
  for await (const line of createInterface(output)) {
    const address = /http:\S+/.exec(line);
    if (address) return address[0];
  }
  throw new Error("The sandbox ended without printing an address.");
}

test("the address that the start script prints shows the worked example beside the running add-in", async () => {
  const script = join(__dirname, "../../tools/sandbox/start.ts");
  const browser = await launchChromium();
  const server = spawn(
    process.execPath,
    ["--import", "tsx", script, "--port", "0", "--add-in", process.env.ADDIN_DIST!],
    {
      stdio: ["ignore", "pipe", "inherit"],
    },
  );
  try {
    const address = await printedAddress(server.stdout);
    expect(new URL(address).hostname).toBe("127.0.0.1");
    const excel = new BrowserExcel(await browser.newPage(), address);
    await excel.page.goto(address);
    await excel.page.waitForSelector("body[data-ready]");
    expect(await excel.displayed("A1:E4")).toEqual([
      ["", "B1", "B2", "B3", "Supply"],
      ["A1", "7", "4", "3", "12"],
      ["A2", "5", "5", "6", "8"],
      ["Demand", "4", "10", "6", ""],
    ]);
    expect(await excel.pane.evaluate("Office.onReady()")).toMatchObject({ host: "Excel" });
    await excel.close();
  } finally {
    server.kill();
    await browser.close();
  }
});
