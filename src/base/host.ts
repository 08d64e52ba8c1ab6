export type Environment = Readonly<Record<string, string | undefined>>;

export interface Progress {
  readonly phase: "starting" | "schema" | "reading" | "checking" | "writing";
  readonly done?: number;
  readonly total?: number;
}

/** All that the core knows of the process around it. Front ends build one. */
export interface Host {
  /** Relative paths in options start here. */
  readonly cwd: string;
  /** The repository's root: findings name files from here, and `!file` stays inside it. */
  readonly root: string;
  readonly env: Environment;
  readonly temporaryFolder: string;
  /** Aborts when the user interrupts the run. The running statement is then cancelled, and drafts are removed. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  /** Told of each fixture file as it is read, so that `fix` edits the very bytes that were checked. Copy them to keep them. */
  readonly onFileRead?: (path: string, bytes: Uint8Array) => void;
  /** Told of each password as soon as it is known, before anything could show it. */
  readonly onSecret?: (secret: string) => void;
  /** Given what child processes print. It is untrusted text. */
  readonly onOutput?: (text: string) => void;
}
