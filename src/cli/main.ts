#!/usr/bin/env node
import { join } from "node:path";
import { logErrorMessage } from "office-addin-cli";
import { createCommand } from "./command";

createCommand(join(__dirname, "../../dist"))
  .parseAsync()
  .catch((error: unknown) => {
    logErrorMessage(error);
    process.exitCode = 1;
  });
