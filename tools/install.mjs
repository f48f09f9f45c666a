// Installs the locked dependencies unless they are in place, so that one command works on a fresh clone.
import { execSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";

const installed = "node_modules/.package-lock.json";
const current = existsSync(installed) && statSync(installed).mtimeMs >= statSync("package-lock.json").mtimeMs;

// No dependency needs its install script, and the project's own would build what the next step builds anyway.
if (!current) execSync("npm ci --ignore-scripts --include=dev", { stdio: "inherit" });
