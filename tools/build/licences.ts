import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The licence of every package that one of these bundled files belongs to. */
export function thirdPartyLicences(bundledFiles: Iterable<string>): string {
  const folders = new Set<string>();
  for (const file of bundledFiles) {
    const folder = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0];
    if (folder) folders.add(folder);
  }
  const notices = new Set([...folders].map(noticeOf).sort());
  return ["Stepping Stone includes the following packages.", ...notices].join(`\n\n${"-".repeat(80)}\n\n`) + "\n";
}

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Record<
    string,
    string
  >;
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), "utf8").trim());
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}
