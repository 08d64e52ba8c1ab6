import type { Edit } from "../findings/edit.ts";
import type { Finding } from "../findings/finding.ts";
import type { Report } from "../findings/report.ts";
import { hidePasswords } from "../options/passwords.ts";

/** Blanking such a password everywhere would wreck the report, and give the password away by where the gaps are. */
const ORDINARY_WORD = /^(.{0,5}|[a-z]{6,8}|postgresql|development|production)$/is;

/** The passwords of a run. An ordinary word such as `test` is hidden only where it stands as a password. */
export class Secrets {
  #spellings: string[] = [];

  /** True if it is new, and distinctive enough to be masked wherever it appears. */
  add(secret: string): boolean {
    if (ORDINARY_WORD.test(secret) || this.#spellings.includes(secret)) return false;
    const spellings = [secret, encodeURIComponent(secret.toWellFormed()), JSON.stringify(secret).slice(1, -1)];
    // Longest first, in case one holds another.
    this.#spellings = [...new Set([...this.#spellings, ...spellings])].sort((a, b) => b.length - a.length);
    return true;
  }

  scrub(text: string): string {
    return this.#spellings.reduce((result, secret) => result.replaceAll(secret, "***"), hidePasswords(text));
  }

  /** Scrubs before rendering, which would escape, cut or wrap a password out of recognition. */
  scrubReport(report: Report): Report {
    const findings = report.findings.map((found) => ({
      ...this.#scrubbed(found),
      ...(found.related !== undefined && { related: this.#scrubbed(found.related) }),
      ...(found.others !== undefined && { others: found.others.map((other) => this.#scrubbed(other)) }),
      ...(found.edits !== undefined && { edits: this.#scrubbedEdits(found.edits) }),
    }));
    const { edits, patch } = report;
    return {
      ...report,
      findings,
      ...(edits && { edits: this.#scrubbedEdits(edits) }),
      ...(patch && { patch: this.#withoutKnownSecrets(patch) }),
    };
  }

  /** An edit with stars in its text would damage the file that it is applied to, so such an edit is not shown. */
  #scrubbedEdits(edits: readonly Edit[]): Edit[] {
    return edits
      .filter(({ before, after }) => this.scrub(before) === before && this.scrub(after) === after)
      .map((edit) => ({ ...edit, excerpt: edit.excerpt && this.#starred(edit.excerpt) }));
  }

  #scrubbed<T extends Pick<Finding, "message" | "help" | "excerpt" | "row">>(part: T): T {
    const { message, help, excerpt, row } = part;
    return {
      ...part,
      message: this.scrub(message),
      ...(help !== undefined && { help: this.scrub(help) }),
      ...(row !== undefined && { row: this.scrub(row) }),
      ...(excerpt !== undefined && { excerpt: this.#starred(excerpt) }),
    };
  }

  /** Keeps the length, so that an underline stays in place. */
  #starred(line: string): string {
    return this.#withoutKnownSecrets(hidePasswords(line));
  }

  /** A patch gets no more than this: to star out a fixture's own `password=…` would keep the patch from applying. */
  #withoutKnownSecrets(text: string): string {
    return this.#spellings.reduce((rest, secret) => rest.replaceAll(secret, "*".repeat(secret.length)), text);
  }
}
