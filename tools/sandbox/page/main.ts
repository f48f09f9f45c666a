import "./page.css";
import type { FunctionsMetadata } from "../../host/formula/custom-functions";
import { connectFileButtons } from "./file-buttons";
import { element, showNotice } from "./notice";
import { readOptions } from "./options";
import { Sandbox } from "./sandbox";

async function start(): Promise<void> {
  const options = readOptions(new URLSearchParams(location.search));
  const functions = (await (await fetch("add-in/functions.json")).json()) as FunctionsMetadata;
  const grid = options.bare ? undefined : new (await import("../grid/grid")).Grid(element("#grid"), functions);
  window.sandbox = new Sandbox(options, functions, grid);
  connectFileButtons(window.sandbox);
  await Promise.all([window.sandbox.start(), grid?.ready]);
  document.body.dataset.ready = "";
}

start().catch((error: Error) => {
  showNotice(`The sandbox did not start. ${error.message}`, "failure");
  throw error;
});
