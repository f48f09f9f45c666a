import { JSDOM } from "jsdom";
import { place } from "../../src/cli/placement";
import { exampleSite } from "./example-site";

const manifestOf = (site) => new JSDOM(site.get("manifest.xml"), { contentType: "text/xml" }).window.document;
const prefixInPane = (site) =>
  new JSDOM(site.get("taskpane.html")).window.document.querySelector("meta[name=function-namespace]").content;

test.each(["https://example.org/", "https://example.org/r&d/$'/"])("a site moves to %s with all its links", (url) => {
  const site = place(exampleSite(), { url });
  expect([...site.values()].join()).not.toContain("localhost");
  expect(manifestOf(site).querySelector("SourceLocation").getAttribute("DefaultValue")).toBe(`${url}taskpane.html`);
  for (const metadata of ["functions.json", "functions.de.json"]) {
    expect(JSON.parse(site.get(metadata)).functions[0].helpUrl).toBe(`${url}help/functions.html#steppingstone`);
  }
});

test("without a prefix the manifest has no namespace at all", () => {
  const site = place(exampleSite(), {});
  expect(site.get("manifest.xml").toString()).not.toContain("Namespace");
  expect(prefixInPane(site)).toBe("");
});

test("a prefix reaches the manifest and the pane in capitals", () => {
  const site = place(exampleSite(), { namespace: "Acme" });
  const manifest = manifestOf(site);
  const namespace = manifest.querySelector("Metadata + Namespace");
  const string = manifest.querySelector(`[id="${namespace.getAttribute("resid")}"]`);
  expect([string.parentElement.localName, string.getAttribute("DefaultValue")]).toEqual(["ShortStrings", "ACME"]);
  expect(prefixInPane(site)).toBe("ACME");
});

test("a new prefix replaces the one that was built in", () => {
  const built = place(exampleSite(), { namespace: "OLD" });
  expect(place(built, { namespace: "NEW" })).toEqual(place(exampleSite(), { namespace: "NEW" }));
});

test("a prefix that would break the manifest is refused", () => {
  expect(() => place(exampleSite(), { namespace: 'A"B' })).toThrow("starts with a letter");
});
