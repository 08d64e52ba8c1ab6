import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  chownSync,
  closeSync,
  cpSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  realpathSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { certain } from "../../base/certain.ts";
import type { Environment } from "../../base/host.ts";
import type { InstalledServer, Login, Program, Site } from "../../engines/hosting.ts";
import { ensureRemoval, type Starting } from "../started.ts";
import { forgetPid, notePid } from "./processes.ts";

const NOBODY = { uid: 65534, gid: 65534 };
/** The user's other variables, such as PGDATA and MYSQL_PWD, are about some other server. */
const KEPT_VARIABLES = /^(PATH|PATHEXT|COMSPEC|SYSTEMROOT|WINDIR|TEMP|TMP|(DY)?LD_LIBRARY_PATH)$/i;

export interface Launched {
  readonly pid: number;
  /** Gives the exit status, which is null after a signal. */
  readonly ended: Promise<number | null>;
  /** Lets this process end although the program runs. */
  release(): void;
}

/** A private server's temporary folder, and the running of programs in it. */
export class LocalSite implements Site {
  readonly folder: string;
  readonly programs: string;
  readonly login: Login;
  /** Has the output of the latest program. */
  readonly logFile: string;
  /** Holds `folder` and the note of the process to end, which the server's user must not be able to change. */
  readonly #outer: string;
  readonly #user: typeof NOBODY | undefined;
  readonly #env: Environment;
  readonly #signal: AbortSignal | undefined;

  constructor(installed: InstalledServer, login: Login, starting: Starting) {
    const { temporaryFolder, env } = starting.host;
    this.#user = installed.refusesRoot && process.getuid?.() === 0 ? NOBODY : undefined;
    const isUsable = !installed.isConfined && (this.#user === undefined || isOpenToAll(temporaryFolder));
    this.#outer = mkdtempSync(join(isUsable ? temporaryFolder : "/tmp", "fixload-"));
    ensureRemoval({ kind: "server", path: this.#outer, stopSignal: installed.stopSignal }, starting);
    this.folder = join(this.#outer, "server");
    this.logFile = join(this.#outer, "log");
    this.login = login;
    this.#env = Object.fromEntries(Object.entries(env).filter(([name]) => KEPT_VARIABLES.test(name)));
    this.#signal = starting.signal;
    mkdirSync(this.folder, { mode: 0o700 });
    this.programs = installed.programs;
    if (this.#user === undefined) return;
    chmodSync(this.#outer, 0o711);
    chownSync(this.folder, NOBODY.uid, NOBODY.gid);
    if (!isOpenToAll(installed.programs)) this.programs = copyInstallation(installed.programs, this.#outer);
  }

  readonly write = (name: string, text: string): string => {
    const path = join(this.folder, name);
    writeFileSync(path, text, { mode: 0o600 });
    if (this.#user !== undefined) chownSync(path, this.#user.uid, this.#user.gid);
    return path;
  };

  readonly run = async (program: Program): Promise<void> => {
    const status = await (await this.launch(program)).ended;
    if (status !== 0) throw new Error(`${basename(program.file)} failed`);
  };

  /** The program holds no pipe that a workflow's runner would wait for, and is out of reach of Ctrl-C. */
  async launch({ file, args }: Program): Promise<Launched> {
    this.#signal?.throwIfAborted();
    const log = openSync(this.logFile, "w");
    const options = { cwd: this.folder, env: this.#env, detached: true, windowsHide: true, ...this.#user };
    const child = spawn(file, args, { ...options, stdio: ["ignore", log, log] });
    closeSync(log);
    if (child.pid !== undefined) this.note(child.pid);
    await once(child, "spawn");
    const ended = once(child, "exit").then(([status]) => {
      // Its id may now be given to some other process.
      forgetPid(this.#outer);
      return status;
    });
    return { pid: certain(child.pid, "the id of a started program"), ended, release: () => child.unref() };
  }

  note(pid: number): void {
    notePid(this.#outer, pid);
  }
}

function isOpenToAll(folder: string): boolean {
  const real = realpathSync(folder);
  return (statSync(real).mode & 0o001) !== 0 && (dirname(real) === real || isOpenToAll(dirname(real)));
}

/** Programs in a project under root's home are out of any other user's reach. Gives the folder of their copies. */
function copyInstallation(programs: string, into: string): string {
  const copy = join(into, "installation");
  cpSync(dirname(programs), copy, { recursive: true, verbatimSymlinks: true });
  for (const name of ["", ...readdirSync(copy, { recursive: true, encoding: "utf8" })]) {
    if (!lstatSync(join(copy, name)).isSymbolicLink()) chmodSync(join(copy, name), 0o755);
  }
  return join(copy, basename(programs));
}
