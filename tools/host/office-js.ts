import { dirname, join } from "node:path";

/** Where an add-in's page asks for office.js. */
export const OFFICE_JS_CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";

/** The installed copy that stands in for it. Its licence allows testing with it, but not bundling or publishing it. */
export const OFFICE_JS_FOLDER = join(dirname(require.resolve("@microsoft/office-js/package.json")), "dist");
