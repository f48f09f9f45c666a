import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { serveSandbox } from "./server";

const ROOT = join(__dirname, "../..");
const DEFAULT_PORT = 4100;

function buildAddIn(): string {
  const folder = join(ROOT, ".cache/add-in");
  console.log("Building the add-in…");
  const webpack = require.resolve("webpack/bin/webpack.js");
  execFileSync(process.execPath, [webpack, "--output-path", folder], { cwd: ROOT, stdio: "inherit" });
  return folder;
}

async function start(): Promise<void> {
  const { values } = parseArgs({ options: { port: { type: "string" }, "add-in": { type: "string" } } });
  const chosenPort = values.port ?? (process.env.PORT || undefined);
  if (chosenPort !== undefined && !(/^\d+$/.test(chosenPort) && Number(chosenPort) < 65_536)) {
    throw new Error(`The port must be a number from 0 to 65535, not "${chosenPort}".`);
  }
  const addIn = values["add-in"] ? resolve(values["add-in"]) : buildAddIn();
  if (!existsSync(join(addIn, "taskpane.html"))) throw new Error(`${addIn} holds no built add-in.`);

  const server = await serveSandbox(addIn, Number(chosenPort ?? DEFAULT_PORT)).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "EADDRINUSE") throw error;
    if (chosenPort) throw new Error(`Port ${chosenPort} is in use. Choose another: npm start -- --port 4101`);
    console.log(`Port ${DEFAULT_PORT} is in use, so the sandbox takes a free one.`);
    return serveSandbox(addIn, 0);
  });
  console.log(`\nThe sandbox (a simulation, not Excel) is at ${server.url}\nPress Ctrl+C to stop it.`);
}

start().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
