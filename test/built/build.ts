import { execSync } from "node:child_process";
import { join, resolve } from "node:path";

/** Builds once for all tests of the built add-in, which find it through ADDIN_DIST. Setting that skips the build. */
export default function build() {
  const root = join(__dirname, "../..");
  if (!process.env.ADDIN_DIST) execSync("npm run --silent build", { cwd: root, stdio: "inherit" });
  process.env.ADDIN_DIST = resolve(process.env.ADDIN_DIST || join(root, "dist"));
}
