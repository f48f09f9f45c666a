import { X509Certificate } from "node:crypto";
import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { generateCertificates, getHttpsServerOptions } from "office-addin-dev-certs";

export interface Certificate {
  cert: Buffer;
  key: Buffer;
}

/** Microsoft's development certificate for localhost, made and added to the trust store if need be. */
export async function trustedCertificate(): Promise<Certificate> {
  const { cert, key } = await getHttpsServerOptions();
  return { cert, key };
}

/**
 * A certificate for localhost that leaves the trust store alone: Microsoft's development certificate where one is in
 * date, else one kept in `ownFolder`. Microsoft's folder is only read, since replacing its files would part them from
 * the trusted authority and break other add-ins on this machine.
 */
export async function availableCertificate(ownFolder: string): Promise<Certificate> {
  const existing = inDate(join(homedir(), ".office-addin-dev-certs")) ?? inDate(ownFolder);
  if (existing) return existing;

  // The generator writes nothing over an existing authority, and leaves the key as readable as its folder.
  rmSync(ownFolder, { recursive: true, force: true });
  mkdirSync(ownFolder, { recursive: true, mode: 0o700 });
  await generateCertificates(
    join(ownFolder, "ca.crt"),
    join(ownFolder, "localhost.crt"),
    join(ownFolder, "localhost.key"),
  );
  return read(ownFolder);
}

function read(folder: string): Certificate {
  return { cert: readFileSync(join(folder, "localhost.crt")), key: readFileSync(join(folder, "localhost.key")) };
}

function inDate(folder: string): Certificate | undefined {
  try {
    const certificate = read(folder);
    return Date.parse(new X509Certificate(certificate.cert).validTo) > Date.now() ? certificate : undefined;
  } catch {
    // A missing or damaged certificate is as useless as an expired one.
    return undefined;
  }
}
