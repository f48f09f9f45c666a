import { once } from "node:events";
import { request } from "node:https";
import { createServer } from "node:net";
import { text } from "node:stream/consumers";

/** Holds a loopback port until it is released. */
export async function occupyPort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  return { port: server.address().port, release: () => once(server.close(), "close") };
}

export async function freePort() {
  const { port, release } = await occupyPort();
  await release();
  return port;
}

/** Requests `path` as it stands, accepting only a certificate for localhost that `ca` has signed. */
export async function fetchLocal({ port, ca }, path, method = "GET") {
  const sent = request({ host: "127.0.0.1", servername: "localhost", port, ca, path, method, agent: false }).end();
  const [response] = await once(sent, "response");
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}
