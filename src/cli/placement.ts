/** The files of the built add-in, by their path below its base address, with forward slashes. */
export type Site = Map<string, Buffer>;

export interface Placement {
  /** The HTTPS address of the folder that holds the site, ending in a slash. */
  url?: string;
  /** A prefix for the worksheet functions. */
  namespace?: string;
}

/** The base address in manifest.xml and so in every build. */
export const builtUrl = "https://localhost:3000/";

/** Why `text` cannot prefix a function name, or undefined if it can. */
export function namespaceFault(text: string): string | undefined {
  if (!/^[A-Za-z][A-Za-z0-9_]*(\.[A-Za-z0-9_]+)*$/.test(text) || text.length > 32) {
    return "A namespace starts with a letter and has up to 32 letters, digits, underscores and inner periods.";
  }
  return undefined;
}

/** A copy of a built site for another address or function prefix. Everything else in a build is relative. */
export function place(built: Site, { url = builtUrl, namespace }: Placement): Site {
  const site = new Map(built);
  const rewrite = (path: string, change: (text: string) => string): void => {
    const file = site.get(path);
    if (!file) throw new Error(`The built add-in has no ${path}.`);
    site.set(path, Buffer.from(change(file.toString())));
  };

  // Of the characters that XML or JSON would escape, a normalised URL can hold only the ampersand.
  rewrite("manifest.xml", (xml) => xml.replaceAll(builtUrl, () => url.replaceAll("&", "&amp;")));
  for (const path of built.keys()) {
    if (/^functions(\.\w+)?\.json$/.test(path)) rewrite(path, (json) => json.replaceAll(builtUrl, () => url));
  }

  if (namespace !== undefined) {
    const fault = namespaceFault(namespace);
    if (fault) throw new Error(fault);
    const prefix = namespace.toUpperCase();
    rewrite("manifest.xml", (xml) => withNamespace(xml, prefix));
    rewrite("taskpane.html", (html) => html.replace(/(?<=name="function-namespace" content=")[^"]*/, prefix));
  }
  return site;
}

/** Excel refuses an empty namespace, so the element and its string exist only when there is a prefix. */
function withNamespace(xml: string, prefix: string): string {
  return xml
    .replace(/\s*<[^<]*"Functions\.Namespace"[^>]*>/g, "")
    .replace(/( *)<\/Metadata>/, `$&\n$1<Namespace resid="Functions.Namespace"/>`)
    .replace(/( *)<bt:ShortStrings>/, `$&\n$1  <bt:String id="Functions.Namespace" DefaultValue="${prefix}"/>`);
}
