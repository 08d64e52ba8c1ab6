import { cannotRun, FixloadError } from "../findings/error.ts";
import { finding } from "../findings/finding.ts";

/** Makes and drops databases beside one source database. Every database that it makes is marked as Fixload's own. */
export interface Copier {
  /** The name of the source. */
  readonly source: string;
  /** The source's URL, with another database in it. */
  urlOf(name: string): string;
  /** The marked databases that this role may drop. */
  listMarked(): Promise<MarkedDatabase[]>;
  /** Copies structure and rows. It fails if the name is taken, and leaves nothing behind when it fails. */
  copy(from: string, name: string): Promise<void>;
  /** Disconnects the clients of a marked database and drops it. Any other database is left alone. */
  drop(name: string): Promise<void>;
  /** Says that a database is in use, until this copier is closed or its process ends. */
  hold(name: string): Promise<void>;
  /** Runs `work` while no other copier of this server runs any. */
  exclusively<Result>(work: () => Promise<Result>): Promise<Result>;
  /**
   * Present where a copy of a copy can be far quicker than one of the source. When that is so at this moment, it gives
   * a digest of all that the source holds.
   */
  digestIfSlow?(): Promise<string | undefined>;
  close(): Promise<void>;
}

export interface MarkedDatabase {
  readonly name: string;
  /** A copier holds it, or a client is connected to it. */
  readonly isInUse: boolean;
}

export function nameIsTaken(name: string): FixloadError {
  return cannotRun(
    `${name} exists and is not a copy that Fixload made, so it was not replaced`,
    "Drop or rename it, or load a database of another name.",
  );
}

export function mayNotCopy(problem: string, grant: string): FixloadError {
  const help = `Have an administrator run: ${grant}`;
  return new FixloadError([finding("missing-privilege", problem, undefined, { help })]);
}

/** Keeps all else as the user wrote it, such as the driver in `postgresql+psycopg://`. */
export function withDatabase(url: string, name: string): string {
  const encoded = encodeURIComponent(name);
  return url
    .trim()
    .replace(/^([^:]+:\/\/[^/?]*)(\/[^?]*)?/, (_, server: string) => `${server}/${encoded}`)
    .replace(/(?<=[?&]dbname=)[^&]*/, () => encoded);
}
