"use strict";const __fileUrl=require("node:url").pathToFileURL(__filename).href;
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  Erb: () => Erb
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_Q5E2N5NW = require("./chunk-Q5E2N5NW.cjs");
var import_chunk_DSHGEGDV = require("./chunk-DSHGEGDV.cjs");
var import_chunk_YBCJIXWN = require("./chunk-YBCJIXWN.cjs");
var import_chunk_LF4M6TDD = require("./chunk-LF4M6TDD.cjs");
var import_chunk_3BZFWHXP = require("./chunk-3BZFWHXP.cjs");
var import_chunk_XUSQEJS7 = require("./chunk-XUSQEJS7.cjs");
var import_chunk_EGWDI4SH = require("./chunk-EGWDI4SH.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_buffer = require("node:buffer");
var import_node_fs2 = require("node:fs");
var import_node_path2 = require("node:path");
var import_node_util = require("node:util");
var import_node_fs3 = require("node:fs");
var import_node_path3 = require("node:path");
var import_node_fs4 = require("node:fs");
var import_node_path4 = require("node:path");
var import_node_fs5 = require("node:fs");
var import_node_path5 = require("node:path");
var import_node_child_process = require("node:child_process");
var import_node_string_decoder = require("node:string_decoder");
var OWN_RUBY = "set `ruby` to the application's own, such as `bin/rails runner`";
var REMEDIES = `Define what is missing in a Ruby file listed in \`helpers\`, or ${OWN_RUBY}.`;
var GENERAL_HELP = `Correct the Ruby. If it needs the application, define that part in a \`helpers\` file, or ${OWN_RUBY}.`;
var TRIM_HELP = "Rails reads fixtures without ERB's trim mode: write <% and %> in place of <%- and -%>.";
function describeFailure(outcome, file, helpers) {
  const subject = file.role === "template" ? "the template" : "the helpers file";
  const top = file.source.placeOfLine(1);
  if (outcome.kind === "timeout") {
    const seconds = `${outcome.seconds} second${outcome.seconds === 1 ? "" : "s"}`;
    const help = "Look for a loop that never ends, or raise `template-timeout`.";
    return (0, import_chunk_T6WQAFDH.finding)("limit-exceeded", `${subject} was stopped after ${seconds}`, top, { help });
  }
  if (outcome.kind === "ended") {
    return (0, import_chunk_T6WQAFDH.finding)("template-error", `${subject} ended the Ruby process (${outcome.how})`, top, { help: GENERAL_HELP });
  }
  const { kind, message, suggestion, frames } = readRaised(outcome.fields);
  if (kind === "limit") {
    const help = "Look for a loop that never ends, or spread the rows over several files.";
    return (0, import_chunk_T6WQAFDH.finding)("limit-exceeded", `${subject} ${message}`, top, { help });
  }
  const place = placeIn([file], frames) ?? top;
  if (kind === "gap" && file.role === "template") return describeGap(message, place);
  const origin = placeIn([file, ...helpers], frames);
  const isTrimmed = kind === "syntax" && file.role === "template" && /<%-|-%>/.test(file.source.text);
  const remedy = isTrimmed ? TRIM_HELP : kind === "missing" || kind === "gap" ? REMEDIES : GENERAL_HELP;
  return (0, import_chunk_T6WQAFDH.finding)("template-error", `${subject} failed: ${message}`, place, {
    help: suggestion ? `Did you mean \`${suggestion}\`?
${remedy}` : remedy,
    ...origin !== void 0 && origin.file !== place.file && { related: { ...origin, message: "raised here" } }
  });
}
function describeGap(reason, place, origin = null) {
  const help = `\`check\` goes on without the value, and \`load\` cannot. ${REMEDIES}`;
  return (0, import_chunk_T6WQAFDH.finding)("needs-application", `the template needs the application: ${reason}`, place, {
    help: origin === null ? help : `It is needed at ${origin}.
${help}`
  });
}
function describeIdentifyFailure(outcome, helpers) {
  const subject = "the replaced FixtureSet.identify";
  const help = "It is called with each label and the type of the key, and must return the id.";
  if (outcome.kind === "timeout") {
    return (0, import_chunk_T6WQAFDH.finding)("limit-exceeded", `${subject} was stopped after ${outcome.seconds} seconds`, void 0, { help });
  }
  if (outcome.kind === "ended") {
    return (0, import_chunk_T6WQAFDH.finding)("template-error", `${subject} ended the Ruby process (${outcome.how})`, void 0, { help });
  }
  const { message, frames } = readRaised(outcome.fields);
  return (0, import_chunk_T6WQAFDH.finding)("template-error", `${subject} failed: ${message}`, placeIn(helpers, frames), { help });
}
function describeRaised(fields) {
  return readRaised(fields).message;
}
function readRaised(fields) {
  const text = (index) => String((0, import_chunk_M3AGD4QW.at)(fields, index));
  return { kind: text(0), message: text(1), suggestion: text(2), frames: text(3).split("\n") };
}
function placeIn(files, frames) {
  for (const frame of frames) {
    const file = files.find(({ path }) => frame.startsWith(`${path}:`));
    if (file !== void 0) return placeOfCode(file, Number.parseInt(frame.slice(file.path.length + 1), 10) || 1);
  }
  return void 0;
}
function placeOfCode({ source, role }, line) {
  const existing = Math.min(line, source.place(source.text.trimEnd().length).line);
  return role === "template" ? placeOfTags(source, existing) : source.placeOfLine(existing);
}
function placeOfTags(source, line) {
  const place = source.placeOfLine(line);
  const tags = place.excerpt === void 0 ? null : /<%.*%>|<%.*/.exec(place.excerpt);
  return tags === null ? place : { ...place, column: tags.index + 1, endColumn: tags.index + tags[0].length + 1 };
}
var LINE_AT_MARGIN = /^(?=[^\s#])/m;
var ANCHOR = /:\s+&\S/;
function withoutUnknownRows(text) {
  const rows = splitRows(text);
  const unknown = new Set(rows.filter(isUnknown));
  if (Array.from(unknown).some((row) => ANCHOR.test(row))) return { text: blank(text), isIncomplete: true };
  return {
    text: rows.map((row) => unknown.has(row) ? blank(row) : row).join(""),
    isIncomplete: unknown.size > 0 || rows.some((row) => !isListItem(row) && (0, import_chunk_Q5E2N5NW.holdsStandIn)(keyOf(firstLine(row))))
  };
}
function splitRows(text) {
  const rows = [];
  for (const part of text.split(LINE_AT_MARGIN)) {
    const previous = rows.at(-1);
    if (previous !== void 0 && continuesRow(part, previous)) rows[rows.length - 1] += part;
    else rows.push(part);
  }
  return rows;
}
function continuesRow(part, row) {
  const line = firstLine(part);
  if (!(0, import_chunk_Q5E2N5NW.holdsStandIn)(line) || keyOf(line) !== line) return false;
  return /\n +[^\s#]/.test(part) || /(?::|[|>][-+\d]*)$/.test(row.trimEnd());
}
function isUnknown(row) {
  if (!(0, import_chunk_Q5E2N5NW.holdsStandIn)(row)) return false;
  if (isListItem(row)) return hasUnknownKey(row.replace("-", " ").split("\n"));
  return isWholeRow(firstLine(row)) || hasUnknownKey(row.split("\n").slice(1));
}
function isWholeRow(line) {
  const label = keyOf(line);
  const value = line.slice(label.length + 1).replace(/\s#.*/, "");
  return label === line ? (0, import_chunk_Q5E2N5NW.holdsStandIn)(line) : (0, import_chunk_Q5E2N5NW.holdsStandIn)(value) && !value.includes("{");
}
function hasUnknownKey(lines) {
  const meant = lines.filter((line) => /^\s*[^\s#]/.test(line));
  const indentation = meant.reduce((least, line) => Math.min(least, line.search(/\S/)), Number.POSITIVE_INFINITY);
  return meant.some((line) => {
    const key = keyOf(line);
    const isItem = key.trimStart().startsWith("- ");
    return line.search(/\S/) === indentation && !isItem && (0, import_chunk_Q5E2N5NW.holdsStandIn)(key.trim() === "<<" ? line : key);
  });
}
function keyOf(line) {
  return (0, import_chunk_M3AGD4QW.at)(line.split(/:(?:\s|$)/), 0);
}
function isListItem(row) {
  return row.startsWith("- ");
}
function firstLine(text) {
  return (0, import_chunk_M3AGD4QW.at)(text.split("\n", 1), 0);
}
function blank(text) {
  return text.replace(/[^\r\n]/g, " ");
}
function withGaps(rendered, source, gaps) {
  const placeOf = ({ standIn, line }) => {
    const offset = standIn === null ? -1 : rendered.text.indexOf(standIn);
    const start = offset < 0 ? -1 : rendered.sourceOffset(offset);
    if (start < 0 || !source.text.startsWith("<%=", start)) return placeOfTags(source, line);
    return source.place(start, source.text.indexOf("%>", start) + "%>".length);
  };
  const findings = Array.from((0, import_chunk_YBCJIXWN.groupBy)(gaps, ({ reason }) => reason).values()).map(([first, ...later]) => {
    const found = describeGap(first.reason, placeOf(first), first.origin);
    const others = later.map((gap) => ({ ...placeOf(gap), message: found.message }));
    return others.length === 0 ? found : { ...found, count: others.length + 1, others };
  });
  return { ...rendered, ...withoutUnknownRows(rendered.text), findings };
}
var IS_WINDOWS = process.platform === "win32";
var EMBEDDED_LIBRARY = "/usr/local/lib/ruby";
function launchesFor(ruby, host) {
  const script = (0, import_node_path.join)((0, import_chunk_XUSQEJS7.assetPath)("src/templates/erb/ruby"), "main.rb");
  if (ruby === "embedded") return [embedded(script, host)];
  if (ruby === "auto") return [system(script), embedded(script, host)];
  return [command(ruby, script, host)];
}
function isCommand(ruby) {
  return !["auto", "embedded", "off"].includes(ruby);
}
function system(script) {
  return { name: "ruby", file: "ruby", args: ["--disable-gems", script], pathOf: withSlashes };
}
function embedded(script, host) {
  const main = (0, import_chunk_EGWDI4SH.entryPath)("src/templates/erb/ruby-worker.ts");
  const wasm = (0, import_chunk_XUSQEJS7.assetPath)("node_modules/@ruby/3.4-wasm-wasi/dist/ruby+stdlib.wasm");
  const pathOf = (path) => IS_WINDOWS ? `/${withSlashes(path)}` : path;
  const folders = foldersToOpen([host.root, host.cwd, script]);
  const preopens = Object.fromEntries(folders.map((folder) => [pathOf(folder).replace(/(.)\/$/, "$1"), folder]));
  const args = ["--no-warnings", main, wasm, pathOf(script), JSON.stringify(preopens)];
  return { name: "the embedded Ruby", file: process.execPath, args, pathOf };
}
function foldersToOpen(paths) {
  if (IS_WINDOWS) return paths.map((path) => (0, import_node_path.parse)(path).root);
  const hidden = paths.map((path) => /^\/usr(?:\/local(?:\/lib)?)?\/[^/]+/.exec((0, import_node_fs.realpathSync)(path))?.[0] ?? "/");
  return ["/", ...hidden.filter((folder) => !`${EMBEDDED_LIBRARY}/`.startsWith(`${folder}/`))];
}
function command(text, script, host) {
  const quoted = IS_WINDOWS ? `"${script}"` : `'${script.replaceAll("'", "'\\''")}'`;
  const env = { RAILS_ENV: host.env.RAILS_ENV ?? "test" };
  const name = `the Ruby command ${JSON.stringify(text)}`;
  return { name, file: `${text.trim()} ${quoted}`, args: [], shell: true, env, pathOf: withSlashes };
}
function withSlashes(path) {
  return IS_WINDOWS ? path.replaceAll("\\", "/") : path;
}
function mapOutput(source, fields) {
  const output = (0, import_chunk_M3AGD4QW.at)(fields, 0);
  const text = output.toString();
  let locate;
  const packed = fields.slice(1, 5).map(numbers);
  const sourceOffset = (offset) => {
    locate ??= locator(source.text, text, packed);
    return locate(offset);
  };
  if ((0, import_node_buffer.isUtf8)(output)) return { text, sourceOffset };
  const place = source.place(sourceOffset(firstInvalid(output, text)));
  const help = "Write bytes with `binary(path)`, or as Base64 after `!binary`.";
  return { failure: (0, import_chunk_T6WQAFDH.finding)("template-error", "the template wrote bytes that are not UTF-8", place, { help }) };
}
function locator(template, output, lists) {
  const [pieceStarts, pieceEnds, written, writtenAt] = [(0, import_chunk_M3AGD4QW.at)(lists, 0), (0, import_chunk_M3AGD4QW.at)(lists, 1), (0, import_chunk_M3AGD4QW.at)(lists, 2), (0, import_chunk_M3AGD4QW.at)(lists, 3)];
  convertToUtf16(pieceStarts, template);
  convertToUtf16(pieceEnds, template);
  convertToUtf16(writtenAt, output);
  return (offset) => {
    const index = (0, import_chunk_3BZFWHXP.lastAtOrBefore)(writtenAt, offset);
    const piece = written[index];
    if (piece === void 0) return 0;
    const into = Math.max(0, offset - (0, import_chunk_M3AGD4QW.at)(writtenAt, index));
    return Math.min((0, import_chunk_M3AGD4QW.at)(pieceStarts, piece) + into, (0, import_chunk_M3AGD4QW.at)(pieceEnds, piece));
  };
}
function numbers(bytes) {
  return new Uint32Array(new Uint8Array(bytes).buffer);
}
function convertToUtf16(offsets, text) {
  if (Buffer.byteLength(text) === text.length) return;
  let bytes = 0;
  let units = 0;
  offsets.forEach((wanted, index) => {
    while (bytes < wanted && units < text.length) {
      const point = (0, import_chunk_M3AGD4QW.certain)(text.codePointAt(units), "a character");
      bytes += point < 128 ? 1 : point < 2048 ? 2 : point < 65536 ? 3 : 4;
      units += point < 65536 ? 1 : 2;
    }
    offsets[index] = units;
  });
}
function firstInvalid(bytes, decoded) {
  const encoded = Buffer.from(decoded);
  const differs = encoded.findIndex((byte, index) => byte !== bytes[index]);
  return bytes.toString("utf8", 0, differs + 1).length - 1;
}
var PARTS = "{engines,plugins,packs,components,gems,modules}/*";
var SUPPORT = "{test,spec}/{support,helpers,test_helpers,lib}/**/*.rb";
var CODE = ["app/**/*.rb", "lib/**/*.rb", `${PARTS}/{app,lib}/**/*.rb`];
var IN_CONFIG = ["config/*/**/*.rb", "!config/{deploy,environments,initializers,locales,routes}/**"];
var IGNORED = [
  "**/node_modules",
  "**/app/{assets,javascript}",
  "**/lib/{generators,templates}",
  "**/*_{test,spec}.rb"
];
var LOAD_PATHS = /load(?:_once)?_paths.*(?:\n\s*(?:["']|#\{|Rails\.root|config\.root).*)*/g;
var FIRST_FOLDER = /(?<=[}.]\/|[\s([]["'])[\w-]+/g;
var AUTOLOAD_ROOT = /^(?:(?:test|spec)\/[^/]+|(?:[^/]+\/[^/]+\/)??(?:app\/[^/]+(?:\/concerns)?|lib))\//;
var ApplicationFiles = class _ApplicationFiles {
  /** What Rails and the test suite run when they start, in that order. */
  setup = [];
  /** The classes and modules under app/ and lib/, and in the folders that the application adds to those. */
  code = [];
  /** The path of each file, by the `spelling` of its module and then of its own name. */
  #modules = /* @__PURE__ */ new Map();
  #texts = /* @__PURE__ */ new Map();
  static async find(roots, environment) {
    const files = new _ApplicationFiles();
    const configuration = ["application", `environments/${environment}`, "initializers/**/*"];
    for (const root of roots) {
      const [code, support, added] = await Promise.all([list(root, CODE), list(root, [SUPPORT]), addedCode(root)]);
      for (const path of [...code, ...support]) files.#index(root, path);
      files.code.push(...Array.from(/* @__PURE__ */ new Set([...code, ...added]), (path) => (0, import_node_path4.join)(root, path)));
      const patterns = [...configuration.map((name) => `config/${name}.rb`), "{test,spec}/{,fixtures/}*.rb"];
      const setup = await Promise.all(patterns.map((pattern) => list(root, [pattern])));
      files.setup.push(...[...setup.flat(), ...support].map((path) => (0, import_node_path4.join)(root, path)));
    }
    return files;
  }
  /** The constants that have a file of their own in a module, as Zeitwerk finds them. The top level's name is empty. */
  constantsIn(module2) {
    return Array.from(this.#modules.get(spelling(module2)) ?? []).flatMap(([key, path]) => {
      const names = this.text(path).matchAll(/\b(?:class|module) +(?:\w*::)*([A-Z]\w*)(?![\w:])|\b([A-Z]\w*) *=[^=~]/g);
      const name = Array.from(names, ([, opened, assigned]) => opened ?? assigned).find(
        (found) => found !== void 0 && spelling(found) === key
      );
      return name === void 0 ? [] : [[name, path]];
    });
  }
  /** Whether a folder stands for the module of this full name. */
  hasFolder(module2) {
    return this.#modules.has(spelling(module2));
  }
  text(path) {
    const text = this.#texts.get(path) ?? (0, import_node_fs4.readFileSync)(path, "utf8");
    this.#texts.set(path, text);
    return text;
  }
  #index(root, path) {
    if (!AUTOLOAD_ROOT.test(path)) return;
    const names = path.replace(AUTOLOAD_ROOT, "").slice(0, -".rb".length).split("/").map(spelling);
    names.forEach((name, depth) => {
      const module2 = names.slice(0, depth).join("::");
      const files = this.#modules.get(module2) ?? /* @__PURE__ */ new Map();
      this.#modules.set(module2, files);
      if (depth === names.length - 1 && !files.has(name)) files.set(name, (0, import_node_path4.join)(root, path));
    });
  }
};
async function addedCode(root) {
  const application = await (0, import_chunk_DSHGEGDV.readIfThere)((0, import_node_path4.join)(root, "config/application.rb"));
  const settings = application.replace(/^\s*#(?!\{).*/gm, "").match(LOAD_PATHS) ?? [];
  const folders = settings.flatMap((setting) => setting.match(FIRST_FOLDER) ?? []);
  return list(root, [...folders.map((folder) => `${folder}/**/*.rb`), ...IN_CONFIG]);
}
function spelling(name) {
  return name.replace(/[-_]/g, "").toLowerCase();
}
async function list(root, patterns) {
  return (await (0, import_chunk_LF4M6TDD.glob)(patterns, { cwd: root, ignore: IGNORED })).sort();
}
var GEM = /^ {4}([\w.-]+) \(\d|^\s*(?:gem|\w+\.add_\w*dependency)[ (]+["']([\w.-]+)["']/gm;
var OTHER_NAMES = { settings: "config", magick: "rmagick" };
async function readGems(roots) {
  const gems = /* @__PURE__ */ new Set();
  for (const root of roots) {
    for (const path of await list(root, ["Gemfile.lock", "Gemfile", "gems.{rb,locked}", "*.gemspec"])) {
      for (const [, locked, wanted] of (0, import_node_fs5.readFileSync)((0, import_node_path5.join)(root, path), "utf8").matchAll(GEM)) {
        const name = locked ?? wanted;
        if (name !== void 0) gems.add(name);
      }
    }
  }
  return [...gems];
}
function gemNamed(constant, gems) {
  return gems.find((gem) => spelling(gem.replace(/^ruby-|-(?:ruby|rails|rb)$/, "")) === spelling(constant));
}
function gemLike(constant, gems) {
  const wanted = spelling(constant);
  const isLike = (gem) => runsOfWords(gem).includes(wanted) || OTHER_NAMES[wanted] === gem;
  return gemNamed(constant, gems) ?? gems.find(isLike);
}
function runsOfWords(gem) {
  const words = gem.toLowerCase().split(/[-_.]/);
  return words.flatMap(
    (_, first) => words.slice(first).map((_2, more) => words.slice(first, first + more + 1).join(""))
  );
}
var HIGHEST_BCRYPT_COST = 15;
function answererFor(project) {
  const answers = { ...LIBRARY_ANSWERS, ...applicationAnswers(project) };
  return ([topic, ...details]) => (0, import_chunk_M3AGD4QW.certain)(answers[String(topic)], `the answer to ${topic}`)(...details);
}
var LIBRARY_ANSWERS = {
  async zone(name) {
    const identifier = (await Promise.resolve().then(() => __toESM(require("./zone-periods-QMAKLFFY.cjs")))).zoneIdentifier(name);
    return identifier === void 0 ? [] : [identifier];
  },
  async periods(zone, year) {
    const periods = (await Promise.resolve().then(() => __toESM(require("./zone-periods-QMAKLFFY.cjs")))).periodsOfYear(zone, Number(year));
    return periods.map(
      ({ start, offset, isDaylight, abbreviation }) => [start, offset, isDaylight, abbreviation].join(" ")
    );
  },
  async bcrypt(secret, salt) {
    const { getRounds, hash } = await Promise.resolve().then(() => __toESM(require("./bcryptjs-CYQJQU4A.cjs")));
    if (getRounds(salt) <= HIGHEST_BCRYPT_COST) return [await hash(secret, salt)];
    throw new Error(`a cost above ${HIGHEST_BCRYPT_COST} needs the bcrypt gem`);
  },
  async fake(pattern, seed) {
    const { faker } = await Promise.resolve().then(() => __toESM(require("./en-3GH5CVVD.cjs")));
    faker.seed(Number(seed));
    return [faker.helpers.fake(pattern)];
  },
  async "guard template"(code) {
    return [await (await Promise.resolve().then(() => __toESM(require("./code-ZZHWUY2C.cjs")))).guardedTemplate(code)];
  }
};
function applicationAnswers({ models, roots, environment, pathOf }) {
  const files = once(() => ApplicationFiles.find(roots, environment));
  const gems = once(() => readGems(roots));
  const listed = (found) => found === void 0 ? [] : [found];
  return {
    model: async (name) => [JSON.stringify(models.find((model) => model.name === name))],
    constants: async (module2) => (await files()).constantsIn(module2).flatMap(([name, path]) => [name, pathOf(path)]),
    folder: async (module2) => [String((await files()).hasFolder(module2))],
    "gem named": async (constant) => listed(gemNamed(constant, await gems())),
    "gem like": async (constant) => listed(gemLike(constant, await gems())),
    "guard file": async (text) => [await (await Promise.resolve().then(() => __toESM(require("./code-ZZHWUY2C.cjs")))).guardedFile(text)],
    async search(among, kind, word, ...names) {
      const all = await files();
      const { searchFiles } = await Promise.resolve().then(() => __toESM(require("./code-ZZHWUY2C.cjs")));
      const search = { kind, word, names };
      const found = await searchFiles(search, among === "setup" ? all.setup : all.code, all);
      return found.flatMap(([path, code]) => [pathOf(path), code]);
    },
    locales: async (locale) => (await localeFiles(roots, locale)).map(pathOf)
  };
}
async function localeFiles(roots, locale) {
  const found = await Promise.all(
    roots.map(async (root) => (await list(root, ["config/locales/**/*.{yml,yaml}"])).map((path) => (0, import_node_path3.join)(root, path)))
  );
  const heading = new RegExp(`^\uFEFF? *["':]?${locale.replace(/[^\w-]/g, "")}["']? *:`, "m");
  return found.flat().filter((path) => locale === "" || heading.test((0, import_node_fs3.readFileSync)(path, "utf8")));
}
function once(compute) {
  let value;
  return () => {
    value ??= compute();
    return value;
  };
}
var MARK = Buffer.from("\0fixload\0");
function encodeFrame(fields) {
  return `${fields.map((field) => Buffer.byteLength(field)).join(" ")}
${fields.join("")}`;
}
var FrameReader = class {
  #onFrame;
  #onPrinted;
  #chunks = [];
  #size = 0;
  /** Of the message being read, once its first line is complete. */
  #lengths;
  #wanted = 0;
  constructor(onFrame, onPrinted) {
    this.#onFrame = onFrame;
    this.#onPrinted = onPrinted;
  }
  push(chunk) {
    this.#chunks.push(chunk);
    this.#size += chunk.length;
    if (this.#size < this.#wanted) return;
    let rest = Buffer.concat(this.#chunks);
    for (let before = -1; rest.length !== before; ) {
      before = rest.length;
      if (this.#lengths === void 0) rest = this.#readHeader(rest);
      if (this.#lengths !== void 0 && rest.length >= this.#wanted) rest = this.#readFields(rest, this.#lengths);
    }
    this.#chunks = [rest];
    this.#size = rest.length;
  }
  #readHeader(bytes) {
    const start = startOfMark(bytes);
    if (start > 0) this.#onPrinted(bytes.subarray(0, start));
    const end = bytes.indexOf("\n", start);
    if (end < 0) return bytes.subarray(start);
    const header = bytes.toString("latin1", start + MARK.length, end);
    this.#lengths = header.split(" ").map(Number);
    this.#wanted = this.#lengths.reduce((sum, length) => sum + length, 0);
    return bytes.subarray(end + 1);
  }
  #readFields(bytes, lengths) {
    let end = 0;
    const fields = lengths.map((length) => {
      end += length;
      return bytes.subarray(end - length, end);
    });
    this.#lengths = void 0;
    this.#wanted = 0;
    this.#onFrame(fields);
    return bytes.subarray(end);
  }
};
function startOfMark(bytes) {
  const whole = bytes.indexOf(MARK);
  if (whole >= 0) return whole;
  for (let length = Math.min(MARK.length - 1, bytes.length); length > 0; length--) {
    if (bytes.subarray(-length).equals(MARK.subarray(0, length))) return bytes.length - length;
  }
  return bytes.length;
}
var MOST_PRINTED = 1e6;
var KEPT_PRINTED = 5e4;
var DRAIN_MILLISECONDS = 1e3;
var LONGEST_TIMER = 2 ** 31 - 1;
var RubyProcess = class {
  #child;
  #host;
  #answer;
  #ended;
  #settle = () => {
  };
  #printedLength = 0;
  #lastPrinted = "";
  constructor(launch, host, answer) {
    this.#host = host;
    this.#answer = answer;
    const { file, args, shell, env } = launch;
    const { cwd, signal } = host;
    this.#child = (0, import_node_child_process.spawn)(file, args, { cwd, env: { ...host.env, ...env }, shell, signal, windowsHide: true });
    const decoder = new import_node_string_decoder.StringDecoder();
    const reader = new FrameReader(
      (fields) => this.#receive(fields),
      (bytes) => this.#print(decoder.write(bytes))
    );
    this.#child.stdout.on("data", (chunk) => reader.push(chunk));
    this.#child.stderr.setEncoding("utf8").on("data", (text) => this.#print(text));
    this.#child.stdin.on("error", () => {
    });
    this.#ended = ending(this.#child);
  }
  /** The end of what the process printed, to explain a failed start. */
  get lastPrinted() {
    return this.#lastPrinted;
  }
  async request(fields, seconds) {
    const answered = new Promise((resolve2) => {
      this.#settle = resolve2;
    });
    const timer = setTimeout(() => this.#settle({ kind: "timeout", seconds }), Math.min(seconds * 1e3, LONGEST_TIMER));
    this.#child.stdin.write(encodeFrame(fields));
    const outcome = await Promise.race([answered, this.#ended]);
    clearTimeout(timer);
    this.#host.signal?.throwIfAborted();
    if (outcome.kind === "timeout") this.#child.kill("SIGKILL");
    return outcome;
  }
  async stop() {
    this.#child.stdin.end();
    const timer = setTimeout(() => this.#child.kill("SIGKILL"), DRAIN_MILLISECONDS);
    await this.#ended;
    clearTimeout(timer);
    this.#child.stdout.destroy();
    this.#child.stderr.destroy();
  }
  #receive([first, ...fields]) {
    const kind = String(first);
    if (kind === "done" || kind === "raised") {
      this.#settle({ kind, fields });
      return;
    }
    this.#answer(fields.map(String)).then(
      (answer) => ["answer", ...answer],
      (error) => ["refusal", (0, import_chunk_BULAPFMI.messageOf)(error)]
    ).then((reply) => this.#child.stdin.write(encodeFrame(reply)));
  }
  #print(text) {
    this.#lastPrinted = (this.#lastPrinted + text).slice(-KEPT_PRINTED);
    const room = MOST_PRINTED - this.#printedLength;
    this.#printedLength += text.length;
    if (room < 0 || text === "") return;
    this.#host.onOutput?.(text.length > room ? `${text.slice(0, room)}
(Ruby printed more, not shown)
` : text);
  }
};
function ending(child) {
  return new Promise((resolve2) => {
    child.on("error", (error) => resolve2({ kind: "ended", how: error.message }));
    child.on("exit", (status, signal) => {
      const end = () => resolve2({ kind: "ended", how: signal ? `signal ${signal}` : `exit status ${status}` });
      const timer = setTimeout(end, DRAIN_MILLISECONDS);
      child.on("close", () => {
        clearTimeout(timer);
        end();
      });
    });
  });
}
var START_SECONDS = 120;
var SHOWN_LINES = 8;
var SHOWN_WIDTH = 400;
async function openSession(settings, host, application) {
  const sources = settings.helpers.map((path) => readHelpers(path, host));
  const { ruby, launch } = await startRuby(settings, host, application);
  const helpers = sources.map((source) => ({ source, path: launch.pathOf(source.path), role: "helpers" }));
  for (const file of helpers) {
    const outcome = await ruby.request(["load", file.path], settings.templateTimeout);
    if (outcome.kind === "done") continue;
    return { ruby, launch, helpers, helpersFailure: describeFailure(outcome, file, helpers) };
  }
  return { ruby, launch, helpers };
}
function readHelpers(given, host) {
  const path = (0, import_node_path2.resolve)(host.cwd, given);
  const found = (0, import_node_fs2.statSync)(path, { throwIfNoEntry: false });
  if (found?.isFile()) return new import_chunk_3BZFWHXP.Source(path, host.root, (0, import_node_fs2.readFileSync)(path, "utf8"));
  throw (0, import_chunk_BULAPFMI.cannotRun)( // node-do-not-add-exception-line
    `the helpers file ${given} ${found === void 0 ? "does not exist" : "is not a file"}`,
    `\`helpers\` lists Ruby files, by their paths from ${host.cwd}.`
  );
}
async function startRuby(settings, host, application) {
  const models = application?.templateModels() ?? [];
  const roots = application?.roots ?? [];
  const environment = host.env.RAILS_ENV || "test";
  let problem = "";
  for (const launch of launchesFor(settings.ruby, host)) {
    const ruby = new RubyProcess(launch, host, answererFor({ models, roots, environment, pathOf: launch.pathOf }));
    const start = {
      folder: launch.pathOf(host.cwd),
      roots: roots.map(launch.pathOf),
      models: models.map(({ name }) => name),
      now: settings.now,
      localZone: settings.timeZone,
      givenZone: settings.isTimeZoneGiven || settings.timeZone !== "UTC" ? settings.timeZone : "",
      applicationZone: application?.timeZone ?? "UTC",
      seconds: String(settings.templateTimeout)
    };
    const fields = Object.entries(start).flatMap(([name, value]) => [name, [value].flat().join("\n")]);
    const outcome = await ruby.request(["start", ...fields], Math.max(START_SECONDS, settings.templateTimeout));
    if (outcome.kind === "done") return { ruby, launch };
    await ruby.stop();
    problem = [`${launch.name} ${failedStart(outcome)}`, ...lastWords(ruby.lastPrinted)].join("\n");
  }
  throw (0, import_chunk_BULAPFMI.cannotRun)( // node-do-not-add-exception-line
    problem,
    "`ruby` is auto, embedded, off, or a command that runs the Ruby script named after it, such as `bin/rails runner`."
  );
}
function failedStart(outcome) {
  if (outcome.kind === "timeout") return `did not start within ${outcome.seconds} seconds`;
  if (outcome.kind === "ended") return `ended before it rendered anything (${outcome.how})`;
  return `could not be prepared for templates: ${describeRaised(outcome.fields)}`;
}
function lastWords(printed) {
  const lines = (0, import_node_util.stripVTControlCharacters)(printed).split(/\r?\n/);
  const telling = lines.filter((line) => line.trim() !== "" && !/^\s+(from|at) /.test(line));
  return telling.slice(-SHOWN_LINES).map((line) => line.slice(0, SHOWN_WIDTH));
}
var Erb = class _Erb {
  delimiters = ["<%", "%>"];
  #settings;
  #host;
  #application;
  #session;
  #embedded;
  #hasReportedHelpers = false;
  constructor(settings, host, application) {
    this.#settings = settings;
    this.#host = host;
    this.#application = application;
  }
  /** A template that fails gives a finding and leaves the others alone. */
  async render(sources) {
    if (this.#settings.ruby === "off") return sources.map(refusal);
    const renderings = [];
    for (const source of sources) renderings.push(await this.#renderOne(source));
    return renderings;
  }
  /** Whether a helpers file or the Rails command has its own `FixtureSet.identify`. Without them no Ruby starts. */
  async replacesIdentify() {
    const { ruby, helpers } = this.#settings;
    if (ruby === "off" || helpers.length === 0 && !isCommand(ruby)) return false;
    const { helpersFailure } = await this.#open();
    if (helpersFailure === void 0) return String(await this.#askAboutIds(["replaces-identify"])) === "true";
    if (this.#hasReportedHelpers) return false;
    throw new import_chunk_BULAPFMI.FixloadError([helpersFailure]); // node-do-not-add-exception-line
  }
  /** The id that Ruby's `FixtureSet.identify` gives each label, for a key column of this type. */
  async identify(labels, type) {
    return JSON.parse(String(await this.#askAboutIds(["identify", type, JSON.stringify(labels)])));
  }
  async stop() {
    await Promise.all([this.#session?.ruby.stop(), this.#embedded?.stop()]);
    this.#session = void 0;
  }
  async #open() {
    this.#session ??= await openSession(this.#settings, this.#host, this.#application);
    return this.#session;
  }
  async #renderOne(source) {
    const { ruby, launch, helpers, helpersFailure } = await this.#open();
    if (helpersFailure !== void 0) {
      this.#hasReportedHelpers = true;
      return { failure: helpersFailure };
    }
    const path = launch.pathOf(source.path);
    const outcome = await ruby.request(["render", path, source.text], this.#settings.templateTimeout);
    if (outcome.kind !== "done") {
      if (outcome.kind !== "raised") await this.stop();
      return { failure: describeFailure(outcome, { source, path, role: "template" }, helpers) };
    }
    const rendering = mapOutput(source, outcome.fields);
    const gaps = JSON.parse(String(outcome.fields.at(-1)));
    if (gaps.length === 0 || "failure" in rendering) return rendering;
    const newer = gaps.some((gap) => gap.mayBeRubyVersion) ? await this.#renderWithEmbedded(source) : void 0;
    return newer ?? withGaps(rendering, source, gaps);
  }
  /** The machine's Ruby is often older than the one that the application was written for. */
  async #renderWithEmbedded(source) {
    if (this.#settings.ruby !== "auto") return void 0;
    this.#embedded ??= new _Erb({ ...this.#settings, ruby: "embedded" }, this.#host, this.#application);
    const rendering = await this.#embedded.#renderOne(source);
    return "failure" in rendering ? void 0 : rendering;
  }
  async #askAboutIds(request) {
    const { ruby, helpers } = await this.#open();
    const outcome = await ruby.request(request, this.#settings.templateTimeout);
    if (outcome.kind === "done") return outcome.fields;
    throw new import_chunk_BULAPFMI.FixloadError([describeIdentifyFailure(outcome, helpers)]); // node-do-not-add-exception-line
  }
};
function refusal(source) {
  const { line } = source.place(source.text.indexOf("<%"));
  const message = `the file holds ERB (first on line ${line}), and \`ruby\` is off`;
  const help = "Write the values out, or set `ruby: auto` if the file may run code.";
  return { failure: (0, import_chunk_T6WQAFDH.finding)("template-error", message, source.placeOfLine(1), { help }) };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  Erb
});
module.exports={__esModule:true,...module.exports};
