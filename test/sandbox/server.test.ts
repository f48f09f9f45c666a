import { execFile } from "node:child_process";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, test } from "@jest/globals";
import { OFFICE_JS_CDN, OFFICE_JS_FOLDER } from "../../tools/host/office-js";
import { type SandboxServer, serveSandbox } from "../../tools/sandbox/server";

const ADD_IN = join(__dirname, "add-in");
let server: SandboxServer;

beforeAll(async () => {
  server = await serveSandbox(ADD_IN);
});
afterAll(() => server.close());

const get = (path: string) => fetch(server.url + path);

test("the pane is served as built, but for the way in which it gets office.js", async () => {
  const served = await (await get("add-in/taskpane.html")).text();
  const undone = served.replace('<script src="/connect-pane.js"></script>', "").replace("/office-js/", OFFICE_JS_CDN);
  expect(undone).toBe(await readFile(join(ADD_IN, "taskpane.html"), "utf8"));
  const officeJs = Buffer.from(await (await get("office-js/office.js")).arrayBuffer());
  expect(officeJs.equals(await readFile(join(OFFICE_JS_FOLDER, "office.js")))).toBe(true);
});

test("files beside the add-in's folder are not served", async () => {
  expect((await get("add-in/..%2Fserver.test.ts")).status).toBe(404);
});

test("a port that is in use, or is no number, ends the start with a message", async () => {
  const start = (port: string) =>
    promisify(execFile)(process.execPath, [
      "--import",
      "tsx",
      join(__dirname, "../../tools/sandbox/start.ts"),
      "--add-in",
      ADD_IN,
      "--port",
      port,
    ]);
  const { port } = new URL(server.url);
  await expect(start(port)).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`Port ${port} is in use`),
  });
  await expect(start("abc")).rejects.toMatchObject({ code: 1, stderr: expect.stringContaining("must be a number") });
});
