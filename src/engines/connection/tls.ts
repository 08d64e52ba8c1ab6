import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { cannotRun, messageOf } from "../../findings/error.ts";

/** libpq's names. MySQL's modes map onto them. */
export const TLS_MODES = ["disable", "allow", "prefer", "require", "verify-ca", "verify-full"] as const;

export type TlsMode = (typeof TLS_MODES)[number];

export const TLS_VERSIONS = ["TLSv1", "TLSv1.1", "TLSv1.2", "TLSv1.3"] as const;

export interface TlsRequest {
  /** Undefined when the user named none. */
  readonly mode: TlsMode | undefined;
  readonly caFile: string | undefined;
  readonly certificateFile: string | undefined;
  readonly keyFile: string | undefined;
  readonly minVersion?: (typeof TLS_VERSIONS)[number];
}

export interface Tls {
  readonly ca?: string;
  readonly cert?: string;
  readonly key?: string;
  readonly minVersion?: TlsRequest["minVersion"];
  readonly rejectUnauthorized: boolean;
  readonly verifyIdentity: boolean;
}

/** Where a URL names several modes, as clients that share it may need, the safest holds. */
export function strictest(modes: readonly (TlsMode | undefined)[]): TlsMode | undefined {
  return TLS_MODES.findLast((mode) => modes.includes(mode));
}

/** A certificate without a key cannot be the client's. Prisma names the server's authority in that way. */
export function tlsRequest(given: TlsRequest): TlsRequest {
  const { mode, caFile, certificateFile, keyFile } = given;
  const isAuthority = !keyFile && !caFile && mode?.startsWith("verify");
  return isAuthority ? { ...given, caFile: certificateFile, certificateFile: undefined } : given;
}

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d+){3}|::1)$/i.test(host);
}

/** The ways to try a TCP connection, in order: with TLS, or (false) without. */
export function tlsChoices(request: TlsRequest, host: string, cwd: string): readonly (Tls | false)[] {
  const { caFile, certificateFile, keyFile, minVersion } = request;
  // Encrypting what never leaves the machine only costs time, so there it waits until the server insists.
  const mode = request.mode ?? (isLoopback(host) && !caFile && !certificateFile ? "allow" : "prefer");
  if (mode === "disable") return [false];
  const tls: Tls = {
    ...(caFile && { ca: readPem(caFile, cwd) }),
    ...(certificateFile && { cert: readPem(certificateFile, cwd) }),
    ...(keyFile && { key: readPem(keyFile, cwd) }),
    ...(minVersion && { minVersion }),
    rejectUnauthorized: mode.startsWith("verify") || Boolean(caFile),
    verifyIdentity: mode === "verify-full",
  };
  if (mode === "allow") return [false, tls];
  return mode === "prefer" && !caFile ? [tls, false] : [tls];
}

function readPem(file: string, cwd: string): string {
  try {
    return readFileSync(resolve(cwd, file), "utf8");
  } catch (error) {
    throw cannotRun(`cannot read the certificate or key ${file}: ${messageOf(error)}`);
  }
}
