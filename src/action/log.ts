import { randomUUID } from "node:crypto";
import * as core from "@actions/core";
import { Secrets } from "../report/secrets.ts";

/** The step's log. Text goes where the runner obeys no command, and without passwords. */
export class Log {
  readonly secrets = new Secrets();
  /** Ends the open block. Text cannot guess it. */
  #token: string | undefined;
  #unfinishedLine = "";

  readonly mask = (secret: string): void => {
    if (!this.secrets.add(secret)) return;
    this.resumeCommands();
    core.setSecret(secret);
  };

  /** Waits for whole lines, since a password may arrive in two pieces. */
  readonly write = (text: string): void => {
    const all = this.#unfinishedLine + text;
    const end = all.lastIndexOf("\n") + 1;
    this.#unfinishedLine = all.slice(end);
    if (end === 0) return;
    if (this.#token === undefined) {
      this.#token = randomUUID();
      process.stdout.write(`::stop-commands::${this.#token}\n`);
    }
    process.stdout.write(this.secrets.scrub(all.slice(0, end)));
  };

  /** Writes text on lines of its own. */
  paragraph(text: string): void {
    this.write(`${this.#unfinishedLine === "" ? "" : "\n"}${text.trimEnd()}\n`);
  }

  resumeCommands(): void {
    if (this.#token !== undefined) process.stdout.write(`::${this.#token}::\n`);
    this.#token = undefined;
  }
}
