import { InvalidArgumentError } from "commander";
import { namespaceFault } from "./placement";

export function parsePort(text: string): number {
  const port = /^\d+$/.test(text) ? Number(text) : 0;
  if (port < 1 || port > 65535) throw new InvalidArgumentError("A port is a whole number from 1 to 65535.");
  return port;
}

/** The address of a folder, normalised and ending in a slash. */
export function parseUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "https:") {
    throw new InvalidArgumentError("Excel needs a full HTTPS address, such as https://host/path/.");
  }
  if (/[?#]/.test(text) || url.username || url.password) {
    throw new InvalidArgumentError("The address cannot have a query, a fragment, a user name or a password.");
  }
  if (/\.(html?|xml)$/i.test(url.pathname)) {
    throw new InvalidArgumentError("Give the address of the folder, not of a file in it.");
  }
  if (url.host.includes('"')) throw new InvalidArgumentError("A host name cannot hold a quotation mark.");
  return url.href.replace(/\/?$/, "/");
}

export function parseNamespace(text: string): string {
  const fault = namespaceFault(text);
  if (fault) throw new InvalidArgumentError(fault);
  return text;
}
