/** The version in package.json. Webpack writes it into the add-in's bundles; the library does not have it. */
declare const ADDIN_VERSION: string;
