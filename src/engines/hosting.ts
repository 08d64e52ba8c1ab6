import type { Environment } from "../base/host.ts";
import type { ConnectOptions } from "./connection/connection.ts";
import type { Copier } from "./copier.ts";

/** What it takes to start one kind of database, to copy it, and to hand it to the project's own code. */
export interface Hosting {
  /** The URL of a database, in the form that the project's own client reads. */
  clientUrl(url: string, project: ProjectClients, cwd: string): string;
  /** Asks a database what it is. It fails unless the database answers a query. */
  identify(url: string, options: ConnectOptions): Promise<Identity>;
  openCopier(url: string, options: CopierOptions): Promise<Copier>;
  /** Absent for an engine that has no server. Gives undefined where none is installed. */
  findInstalled?(env: Environment, cwd: string): Promise<InstalledServer | undefined>;
  /** A sentence for a machine where `findInstalled` finds none. */
  readonly howToInstall?: string;
  /** The script of a server that needs nothing installed. It gets an EmbeddedRequest, and gives an EmbeddedAnswer. */
  readonly embeddedDaemon?: string;
}

/** What a project's files say about the code that will read DATABASE_URL. */
export interface ProjectClients {
  readonly language: "ruby" | "go" | "python" | "other";
  /** The words of the files that list the project's packages, in lower case. */
  readonly packages: ReadonlySet<string>;
  readonly railsAdapter?: string;
}

export interface Identity {
  /** Such as `MariaDB`. */
  readonly name: string;
  /** Such as `10.11.19`. */
  readonly version: string;
}

export interface CopierOptions extends ConnectOptions {
  readonly temporaryFolder: string;
  /** Where the copies of a database that is a file go. By default they go beside it. */
  readonly folder?: string;
}

export interface Login {
  readonly user: string;
  readonly password: string;
  readonly database: string;
}

export interface EmbeddedRequest {
  readonly password: string;
  /** Whether to go on once the process that started it has gone. */
  readonly outlives: boolean;
}

export type EmbeddedAnswer = { readonly url: string; readonly identity: Identity } | { readonly failure: string };

/** With the word test in it, so that a later run that is given only the URL may empty it too. */
export const DATABASE_NAME = "fixload_test";

export interface Program {
  readonly file: string;
  readonly args: readonly string[];
}

/** The programs of a server that are installed on this machine, and how to make a private server of them. */
export interface InstalledServer {
  /** As the `database` option has it, such as `mariadb`. */
  readonly product: string;
  /** The folder of its programs. */
  readonly programs: string;
  /** It will not run as root. */
  readonly refusesRoot: boolean;
  /** A security profile lets it write under /tmp, but not in every temporary folder. */
  readonly isConfined: boolean;
  /** Ends the server at once, and still lets it give back its shared memory. */
  readonly stopSignal: NodeJS.Signals;
  /** Makes the data directory. */
  initialise(site: Site): Promise<void>;
  /** With `pidFile`, the program only launches the server, whose id is then the first line of that file. */
  serve(site: Site, port: number): Program & { readonly pidFile?: string };
  /** Creates the database where `initialise` could not. It fails until the server answers. */
  finish(url: string, options: ConnectOptions): Promise<void>;
}

/** The place that is prepared for a private server. */
export interface Site {
  /** It is empty at first, and the server may write in it. */
  readonly folder: string;
  /** The installed programs, or a copy of them where the server's user cannot reach them. */
  readonly programs: string;
  readonly login: Login;
  /** Writes a file in the folder that only the server's user can read, and gives its path. */
  write(name: string, text: string): string;
  /** Runs a program as the server's user, and throws unless it succeeds. */
  run(program: Program): Promise<void>;
}
