import { grouped } from "../base/grouped.ts";
import type { Progress } from "../base/host.ts";
import { duration } from "../report/quantities.ts";

const PHASES: Readonly<Record<Progress["phase"], string>> = {
  starting: "Starting the database",
  schema: "Applying the schema",
  reading: "Reading fixtures",
  checking: "Checking rows",
  writing: "Writing rows",
};
const QUIET_MILLISECONDS = 500;
const REDRAW_MILLISECONDS = 100;
const ERASE_LINE = "\r\x1b[2K";

/** One line on a terminal that says what a long run is doing. A short run shows none. */
export class ProgressLine {
  readonly #terminal: NodeJS.WriteStream;
  readonly #started = performance.now();
  readonly #timer = setInterval(() => this.#draw(), REDRAW_MILLISECONDS).unref();
  #progress: Progress | undefined;
  #nextDraw = this.#started + QUIET_MILLISECONDS;
  #isShown = false;

  constructor(terminal: NodeJS.WriteStream) {
    this.#terminal = terminal;
  }

  /** It draws from here too, since no timer fires while rows are parsed. */
  update(progress: Progress): void {
    this.#progress = progress;
    this.#draw();
  }

  /** Makes room for other output. The line comes back below it. */
  erase(): void {
    if (this.#isShown) this.#terminal.write(ERASE_LINE);
    this.#isShown = false;
  }

  end(): void {
    clearInterval(this.#timer);
    this.#nextDraw = Number.POSITIVE_INFINITY;
    this.erase();
  }

  #draw(): void {
    const now = performance.now();
    if (this.#progress === undefined || now < this.#nextDraw) return;
    const { phase, done, total } = this.#progress;
    const count = done === undefined ? "" : ` ${grouped(done)}${total === undefined ? "" : ` of ${grouped(total)}`}`;
    const line = `${PHASES[phase]}…${count} (${duration(now - this.#started)})`;
    // A line that wraps cannot be erased.
    this.#terminal.write(ERASE_LINE + line.slice(0, (this.#terminal.columns || 80) - 1));
    this.#nextDraw = now + REDRAW_MILLISECONDS / 2;
    this.#isShown = true;
  }
}
