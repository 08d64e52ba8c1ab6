import { execFileSync } from "node:child_process";
import { chmodSync, chownSync, copyFileSync, statSync } from "node:fs";
import { join } from "node:path";
import type { TestContext } from "vitest";
import { makeFolder } from "../provision/project.ts";
import { need } from "../support/servers.ts";
import { findProgram } from "../support/servers-process.ts";

/** Self-signed, and for another name than the server's address. */
export function certificate(context: TestContext): { crt: string; key: string } {
  need(context, "openssl", findProgram("openssl"));
  const folder = makeFolder();
  const [crt, key] = [join(folder, "server.crt"), join(folder, "server.key")];
  const request = "req -x509 -newkey rsa:2048 -nodes -days 2 -subj /CN=db.example".split(" ");
  execFileSync("openssl", [...request, "-out", crt, "-keyout", key], { stdio: "ignore" });
  return { crt, key };
}

/** Has a PostgreSQL that is about to start take TLS, with copies of these files by their names in its data folder. */
export function withTls(files: Record<string, string>) {
  return (data: string) => {
    for (const [name, file] of Object.entries(files)) {
      copyFileSync(file, join(data, name));
      chmodSync(join(data, name), 0o600);
      chownSync(join(data, name), statSync(data).uid, statSync(data).gid);
    }
    return ["ssl=on"];
  };
}
