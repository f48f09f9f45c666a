import { join } from "node:path";

const sideloading = `To load it into Excel:
  Web      Home > Add-ins > More Settings > Upload My Add-in, and choose the manifest.
  Mac      Copy the manifest to ~/Library/Containers/com.microsoft.Excel/Data/Documents/wef
           and restart Excel. Then choose Home > Add-ins > Stepping Stone.
  Windows  Share the manifest's folder. Add its network path under File > Options > Trust Center >
           Trust Center Settings > Trusted Add-in Catalogs, tick Show in Menu and restart Excel.
           Then choose Home > Add-ins > Advanced (or More Add-ins) > Shared Folder.`;

export function servingInstructions(url: string, manifestPath: string, trusted: boolean): string {
  const certificate = trusted
    ? "This machine trusts the certificate for localhost."
    : "Certificate trust was not changed. Unless you have done so in the last 30 days, start once with --trust,\n" +
      "or Excel will refuse the certificate.";
  return [
    `Stepping Stone is served at ${url}\nManifest: ${manifestPath}`,
    certificate,
    sideloading,
    "Keep this running while you use the add-in. Ctrl+C stops it.",
  ].join("\n\n");
}

export function exportedInstructions(url: string, folder: string): string {
  return [
    `Stepping Stone was written to ${folder}\nManifest: ${join(folder, "manifest.xml")}`,
    `Upload the folder's contents, so that ${url}taskpane.html exists.\n` +
      'For Excel on the web, the host must send "Access-Control-Allow-Origin: *" with the .json files.',
    sideloading,
    "For a whole organisation, upload the manifest in the Microsoft 365 admin center under Settings > Integrated apps.",
  ].join("\n\n");
}
