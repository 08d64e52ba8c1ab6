import { existsSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join, parse } from "node:path";
import type { DatabaseSync } from "node:sqlite";
import { setTimeout as sleep } from "node:timers/promises";
import { codeOf } from "../../findings/error.ts";
import { type Copier, type MarkedDatabase, nameIsTaken } from "../copier.ts";
import type { CopierOptions } from "../hosting.ts";
import { openSqlite, sqliteFile } from "./connect.ts";

/**
 * The mark is a small file beside the copy, so that the copy itself is exact. It says which file it is about, and so
 * does not pass to another file that takes the copy's name.
 */
const MARK = "-fixload";
const MARK_HEADING = "Fixload made this copy, and may replace it.";
const CLOCK_TICK_MILLISECONDS = 12;
const LOCK = "-lock";
/** The mark goes last, so that a removal which is cut short is finished by the next. */
const SUFFIXES = ["-wal", "-shm", "-journal", "", LOCK, MARK];
const SQLITE_BUSY = 5;
const PAUSE_MILLISECONDS = 10;

export function openSqliteCopier(url: string, options: CopierOptions): Copier {
  return new SqliteCopier(sqliteFile(url, options.cwd), options);
}

class SqliteCopier implements Copier {
  readonly source: string;
  readonly #sourceFile: string;
  readonly #folder: string;
  readonly #extension: string;
  readonly #options: CopierOptions;
  readonly #held = new Map<string, DatabaseSync>();

  constructor(file: string, options: CopierOptions) {
    const { dir, name, ext } = parse(file);
    this.source = name;
    this.#sourceFile = file;
    this.#folder = options.folder ?? dir;
    this.#extension = options.folder === undefined ? ext : ".sqlite3";
    this.#options = options;
  }

  urlOf(name: string): string {
    return `sqlite:${this.#fileOf(name)}`;
  }

  async listMarked(): Promise<MarkedDatabase[]> {
    const ending = this.#extension + MARK;
    const names = readdirSync(this.#folder).flatMap((file) =>
      file.endsWith(ending) ? file.slice(0, -ending.length) : [],
    );
    const marked: MarkedDatabase[] = [];
    for (const name of names.filter((candidate) => isMarked(this.#fileOf(candidate)))) {
      marked.push({ name, isInUse: await this.#isLocked(this.#fileOf(name) + LOCK) });
    }
    return marked;
  }

  async copy(from: string, name: string): Promise<void> {
    const file = this.#fileOf(name);
    await claim(file, name);
    let original: DatabaseSync | undefined;
    try {
      original = await openSqlite(this.urlOf(from), this.#options);
      original.exec(`PRAGMA busy_timeout = ${Math.ceil(this.#options.timeoutSeconds * 1000)}`);
      original.prepare("VACUUM INTO ?").run(file);
      if (original.prepare("PRAGMA journal_mode").get()?.journal_mode === "wal") await this.#useWal(name);
    } catch (error) {
      await this.drop(name);
      throw error;
    } finally {
      original?.close();
    }
  }

  async drop(name: string): Promise<void> {
    const file = this.#fileOf(name);
    if (name === this.source || !isMarked(file)) return;
    this.#release(name);
    for (const suffix of SUFFIXES) rmSync(file + suffix, { force: true, maxRetries: 3 });
  }

  async hold(name: string): Promise<void> {
    this.#held.set(name, await this.#lock(this.#fileOf(name) + LOCK));
  }

  async exclusively<Result>(work: () => Promise<Result>): Promise<Result> {
    const lock = await this.#lock(join(this.#folder, `fixload${LOCK}`));
    try {
      return await work();
    } finally {
      lock.close();
    }
  }

  async close(): Promise<void> {
    for (const name of this.#held.keys()) this.#release(name);
  }

  #fileOf(name: string): string {
    return name === this.source ? this.#sourceFile : join(this.#folder, name + this.#extension);
  }

  #release(name: string): void {
    this.#held.get(name)?.close();
    if (this.#held.delete(name)) rmSync(this.#fileOf(name) + LOCK, { force: true });
  }

  /** VACUUM INTO keeps every setting of a file but this one. */
  async #useWal(name: string): Promise<void> {
    const copy = await openSqlite(this.urlOf(name), this.#options);
    try {
      copy.exec("PRAGMA journal_mode = WAL");
    } finally {
      copy.close();
    }
  }

  async #isLocked(file: string): Promise<boolean> {
    if (!existsSync(file)) return false;
    const lock = await this.#tryLock(file);
    lock?.close();
    return lock === undefined;
  }

  async #lock(file: string): Promise<DatabaseSync> {
    for (;;) {
      const lock = await this.#tryLock(file);
      if (lock !== undefined) return lock;
      await sleep(PAUSE_MILLISECONDS);
    }
  }

  /** Node has no locks on files, but SQLite has, and the system gives them back when their process ends. */
  async #tryLock(file: string): Promise<DatabaseSync | undefined> {
    const lock = await openSqlite(`sqlite:${file}`, { ...this.#options, create: true });
    try {
      lock.exec("PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE");
      return lock;
    } catch (error) {
      lock.close();
      if (Reflect.get(Object(error), "errcode") === SQLITE_BUSY) return undefined;
      throw error;
    }
  }
}

/** Makes an empty file and its mark. */
async function claim(file: string, name: string): Promise<void> {
  try {
    writeFileSync(file, "", { flag: "wx" });
  } catch (error) {
    throw codeOf(error) === "EEXIST" ? nameIsTaken(name) : error;
  }
  // Some file systems give the time of the last change for that of creation. There the file's number has to do.
  const before = identityOf(file);
  await sleep(CLOCK_TICK_MILLISECONDS);
  utimesSync(file, new Date(), new Date());
  const lasting = identityOf(file).filter((line) => before.includes(line));
  writeFileSync(file + MARK, [MARK_HEADING, ...lasting].join("\n"));
}

function isMarked(file: string): boolean {
  try {
    const [heading, ...identity] = readFileSync(file + MARK, "utf8").split("\n");
    return heading === MARK_HEADING && (!existsSync(file) || identity.every((line) => identityOf(file).includes(line)));
  } catch (error) {
    if (codeOf(error) === "ENOENT") return false;
    throw error;
  }
}

function identityOf(file: string): string[] {
  const { ino, birthtimeNs } = statSync(file, { bigint: true });
  return [`Number: ${ino}`, `Created: ${birthtimeNs}`];
}
