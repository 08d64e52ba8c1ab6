import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { StringDecoder } from "node:string_decoder";
import type { Host } from "../../base/host.ts";
import { messageOf } from "../../findings/error.ts";
import { encodeFrame, FrameReader } from "./frames.ts";
import type { Launch } from "./launches.ts";

/** How a request ended. */
export type Outcome =
  | { readonly kind: "done"; readonly fields: readonly Buffer[] }
  | { readonly kind: "raised"; readonly fields: readonly Buffer[] }
  | { readonly kind: "timeout"; readonly seconds: number }
  | { readonly kind: "ended"; readonly how: string };

/** Answers what Ruby asks in the middle of a request. */
export type Answerer = (question: readonly string[]) => Promise<readonly string[]>;

const MOST_PRINTED = 1_000_000;
const KEPT_PRINTED = 50_000;
/** A process that a template started may hold the pipes open long after Ruby has gone. */
const DRAIN_MILLISECONDS = 1000;
const LONGEST_TIMER = 2 ** 31 - 1;

/** A running renderer script, which takes one request at a time. */
export class RubyProcess {
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #host: Host;
  readonly #answer: Answerer;
  readonly #ended: Promise<Outcome>;
  #settle: (outcome: Outcome) => void = () => {};
  #printedLength = 0;
  #lastPrinted = "";

  constructor(launch: Launch, host: Host, answer: Answerer) {
    this.#host = host;
    this.#answer = answer;
    const { file, args, shell, env } = launch;
    const { cwd, signal } = host;
    this.#child = spawn(file, args, { cwd, env: { ...host.env, ...env }, shell, signal, windowsHide: true });
    const decoder = new StringDecoder();
    const reader = new FrameReader(
      (fields) => this.#receive(fields),
      (bytes) => this.#print(decoder.write(bytes)),
    );
    this.#child.stdout.on("data", (chunk: Buffer) => reader.push(chunk));
    this.#child.stderr.setEncoding("utf8").on("data", (text: string) => this.#print(text));
    // A broken pipe means that the process has ended, which is reported with its status.
    this.#child.stdin.on("error", () => {});
    this.#ended = ending(this.#child);
  }

  /** The end of what the process printed, to explain a failed start. */
  get lastPrinted(): string {
    return this.#lastPrinted;
  }

  async request(fields: readonly string[], seconds: number): Promise<Outcome> {
    const answered = new Promise<Outcome>((resolve) => {
      this.#settle = resolve;
    });
    const timer = setTimeout(() => this.#settle({ kind: "timeout", seconds }), Math.min(seconds * 1000, LONGEST_TIMER));
    this.#child.stdin.write(encodeFrame(fields));
    const outcome = await Promise.race([answered, this.#ended]);
    clearTimeout(timer);
    this.#host.signal?.throwIfAborted();
    if (outcome.kind === "timeout") this.#child.kill("SIGKILL");
    return outcome;
  }

  async stop(): Promise<void> {
    this.#child.stdin.end();
    const timer = setTimeout(() => this.#child.kill("SIGKILL"), DRAIN_MILLISECONDS);
    await this.#ended;
    clearTimeout(timer);
    this.#child.stdout.destroy();
    this.#child.stderr.destroy();
  }

  #receive([first, ...fields]: readonly Buffer[]): void {
    const kind = String(first);
    if (kind === "done" || kind === "raised") {
      this.#settle({ kind, fields });
      return;
    }
    this.#answer(fields.map(String))
      .then(
        (answer) => ["answer", ...answer],
        (error) => ["refusal", messageOf(error)],
      )
      .then((reply) => this.#child.stdin.write(encodeFrame(reply)));
  }

  #print(text: string): void {
    this.#lastPrinted = (this.#lastPrinted + text).slice(-KEPT_PRINTED);
    const room = MOST_PRINTED - this.#printedLength;
    this.#printedLength += text.length;
    if (room < 0 || text === "") return;
    this.#host.onOutput?.(text.length > room ? `${text.slice(0, room)}\n(Ruby printed more, not shown)\n` : text);
  }
}

function ending(child: ChildProcessWithoutNullStreams): Promise<Outcome> {
  return new Promise((resolve) => {
    child.on("error", (error) => resolve({ kind: "ended", how: error.message }));
    child.on("exit", (status, signal) => {
      const end = (): void => resolve({ kind: "ended", how: signal ? `signal ${signal}` : `exit status ${status}` });
      const timer = setTimeout(end, DRAIN_MILLISECONDS);
      child.on("close", () => {
        clearTimeout(timer);
        end();
      });
    });
  });
}
