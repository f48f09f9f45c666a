import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { builtUrl } from "../../src/cli/placement";

/** A site as small as the command can handle, around the real manifest and page. */
export function exampleSite(more = {}) {
  const source = (path) => readFileSync(join(__dirname, "../..", path), "utf8");
  const metadata = JSON.stringify({ functions: [{ helpUrl: `${builtUrl}help/functions.html#steppingstone` }] });
  const files = {
    "manifest.xml": source("manifest.xml"),
    "taskpane.html": source("src/taskpane/taskpane.html"),
    "functions.json": metadata,
    "functions.de.json": metadata,
    "assets/icon-32.png": "icon",
    "help/index.html": "help",
    ...more,
  };
  return new Map(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)]));
}

/** Gives every test of the calling file an empty folder of its own. */
export function scratchFolder() {
  let folder;
  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), "stepping-stone-"));
  });
  afterEach(() => rmSync(folder, { recursive: true }));
  return (...parts) => join(folder, ...parts);
}
