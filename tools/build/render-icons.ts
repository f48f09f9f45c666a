// Renders assets/icon.svg at the sizes that the manifest names. The PNGs are committed, so a build needs no browser.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { launchChromium } from "../../test/support/chromium";

const assets = join(__dirname, "../../assets");

async function renderIcons(): Promise<void> {
  const svg = readFileSync(join(assets, "icon.svg"), "utf8");
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.setContent(`<style>body { margin: 0 } svg { display: block }</style>${svg}`);
    for (const size of [16, 32, 64, 80]) {
      await page.setViewportSize({ width: size, height: size });
      await page.screenshot({ path: join(assets, `icon-${size}.png`), omitBackground: true });
    }
  } finally {
    await browser.close();
  }
}

void renderIcons();
