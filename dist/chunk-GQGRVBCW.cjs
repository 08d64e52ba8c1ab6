"use strict";const __fileUrl=require("node:url").pathToFileURL(__filename).href;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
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
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  byText: () => byText,
  diffRows: () => diffRows,
  isEmpty: () => isEmpty,
  verify: () => verify,
  verifyRows: () => verifyRows
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_KQMBT4LX = require("./chunk-KQMBT4LX.cjs");
var import_chunk_KLK6QTBJ = require("./chunk-KLK6QTBJ.cjs");
var import_chunk_NCDRC2TE = require("./chunk-NCDRC2TE.cjs");
var import_chunk_FPI3OV7Z = require("./chunk-FPI3OV7Z.cjs");
var import_chunk_S5KIZF25 = require("./chunk-S5KIZF25.cjs");
var import_chunk_YBCJIXWN = require("./chunk-YBCJIXWN.cjs");
var import_chunk_3EYJ7WG5 = require("./chunk-3EYJ7WG5.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
var import_node_path = require("node:path");
function prepareExpected(surroundings, sources) {
  return (0, import_chunk_NCDRC2TE.withReader)(surroundings, async (reader) => {
    const patterns = sources.filter((source) => typeof source === "string");
    const found = patterns.length > 0 ? await reader.find(patterns) : { files: [], findings: [] };
    const inCode = sources.filter((source) => typeof source !== "string").map(({ set, text }) => ({
      path: (0, import_node_path.join)(surroundings.host.cwd, `(expected) ${set}.yml`),
      set,
      isNamed: true,
      text
    }));
    const files = [...found.files, ...inCode];
    const fixtures = await reader.read(files);
    const purpose = {
      purpose: "compare",
      otherFiles: fixtures.some(({ conventions }) => conventions.usesLabels) ? await findOrdinaryFiles(reader) : [],
      isExcluded: () => false,
      mayKeepRows: () => true
    };
    const { tables, looseEnds, findings } = await (0, import_chunk_NCDRC2TE.resolveFully)(fixtures, purpose, reader);
    const ofFiles = files.flatMap((file) => reader.findingsOf(file));
    return {
      tables: tables.all,
      findings: [...found.findings, ...ofFiles, ...findings, ...looseEnds.map((end) => end.explain())]
    };
  });
}
async function findOrdinaryFiles(reader) {
  const { projectFixtures } = reader.surroundings.settings;
  try {
    return (await reader.find(projectFixtures)).files;
  } catch (thrown) {
    if (thrown instanceof import_chunk_BULAPFMI.FixloadError && projectFixtures.length === 0) return [];
    throw thrown;
  }
}
function compareTables(all, isExact) {
  const comparisons = new Map(all.map((each) => [each.expected, each]));
  const parentsOf = ({ expected }) => [...new Set(expected.awaited.map(({ parent }) => parent))].flatMap((parent) => comparisons.get(parent) ?? []);
  const groups = (0, import_chunk_KLK6QTBJ.inDependencyOrder)(all, parentsOf);
  for (const comparison of groups.flat().toReversed()) hintAtParents(comparison, comparisons);
  const outcomes = /* @__PURE__ */ new Map();
  for (const group of groups) {
    const compare = (comparison, pinned) => {
      expectKeysOfParents(comparison, comparisons, outcomes);
      outcomes.set(comparison, comparison.diff(isExact, pinned));
    };
    for (const comparison of group) compare(comparison);
    if (!group.some((each) => parentsOf(each).some((parent) => group.includes(parent)))) continue;
    const named = new Set(
      group.flatMap(
        ({ expected }) => expected.awaited.map(({ parent, parentRow }) => comparisons.get(parent)?.rows[parentRow])
      )
    );
    for (const comparison of group) {
      const { pairs } = (0, import_chunk_M3AGD4QW.certain)(outcomes.get(comparison), "a first comparison");
      compare(comparison, new Map([...pairs].filter(([row]) => named.has(row))));
    }
  }
  return outcomes;
}
function hintAtParents(child, comparisons) {
  const { awaited, table } = child.expected;
  if (awaited.length === 0) return;
  const kinds = child.candidates();
  const kindOfRow = new Map(kinds.flatMap(({ items }, kind) => items.map(({ number }) => [number, kind])));
  const hints = /* @__PURE__ */ new Map();
  for (const { row, column, parent, parentRow, parentColumn } of awaited) {
    const kind = (0, import_chunk_M3AGD4QW.certain)(kindOfRow.get(row), "the kind of a row");
    const id = JSON.stringify([table.name, kind, column.index, parentColumn.name]);
    const hint = hints.get(id) ?? {
      id,
      column: parentColumn,
      values: new Set((0, import_chunk_M3AGD4QW.at)(kinds, kind).candidates.map((found) => found[column.index]))
    };
    hints.set(id, hint);
    if (hint.values.size > 0) comparisons.get(parent)?.rows[parentRow]?.hints.add(hint);
  }
}
function expectKeysOfParents(child, comparisons, outcomes) {
  for (const { row, column, parent, parentRow, parentColumn } of child.expected.awaited) {
    const parents = (0, import_chunk_M3AGD4QW.certain)(comparisons.get(parent), "the expected rows that a reference names");
    const partner = outcomes.get(parents)?.pairs.get((0, import_chunk_M3AGD4QW.at)(parents.rows, parentRow));
    if (partner) child.expect(row, column, parents.storedRow(partner)[parentColumn.index]);
  }
}
async function computeCells({ engine, host }, comparison) {
  const { expected, rows } = comparison;
  const evaluate = (column, cells) => (0, import_chunk_FPI3OV7Z.reading)(engine, () => engine.stored.evaluate(column, cells), host.signal).catch(
    (thrown) => thrown instanceof import_chunk_S5KIZF25.Rejection ? thrown : Promise.reject(thrown)
  );
  const findings = [];
  for (const column of expected.table.columns) {
    const asked = rows.filter(({ cells }) => isLeftToDatabase(cells[column.index], column.type));
    const groups = [...(0, import_chunk_YBCJIXWN.groupBy)(asked, ({ cells }) => (0, import_chunk_KQMBT4LX.textOf)(cells, [column])).values()];
    if (groups.length === 0) continue;
    const together = await evaluate(
      column,
      groups.map(([{ cells }]) => cells[column.index])
    );
    for (const [position, group] of groups.entries()) {
      const [{ number, cells }] = group;
      const answer = together instanceof import_chunk_S5KIZF25.Rejection ? await evaluate(column, [cells[column.index]]) : [together[position]];
      if (answer instanceof import_chunk_S5KIZF25.Rejection) {
        const message = `the database refuses what ${expected.describe(number)} expects of ${column.name}: ${answer.message}`;
        findings.push(
          (0, import_chunk_T6WQAFDH.finding)("invalid-value", message, expected.place(number, [column]), expected.about(number, column))
        );
        break;
      }
      for (const row of group) comparison.expect(row.number, column, answer[0]);
    }
  }
  return findings;
}
function isLeftToDatabase(cell, type) {
  return (0, import_chunk_KQMBT4LX.isComputed)(cell) || typeof cell === "string" && (type.kind === "array" ? type.element : type).kind === "other";
}
var MOST_ROWS_NAMED = 5;
function rowDiffers(comparison, { changed, missing, added }, isExact) {
  return [
    ...changed.flatMap(
      ({ wanted, found, columns }) => columns.map((column) => cellDiffers(comparison, wanted, comparison.storedRow(found), column))
    ),
    ...missing.map((row) => rowIsMissing(comparison, row)),
    ...isExact && added.length > 0 ? [rowsAreNotExpected(comparison, added)] : []
  ];
}
function cellDiffers({ expected }, { number, cells }, stored, column) {
  const { table } = expected;
  const label = expected.labelGiving(number, [column]);
  const value = (0, import_chunk_KQMBT4LX.describeCell)(cells[column.index], column);
  const wanted = expected.pattern(number, column) ? "a match of its pattern" : label === void 0 ? value : `${label} (${value})`;
  const message = `${expected.describe(number)} expects ${wanted} in ${column.name}, but the database has ${(0, import_chunk_KQMBT4LX.describeCell)(stored[column.index], column)}`;
  const help = `It was compared with the row ${(0, import_chunk_KQMBT4LX.describeRow)(table, stored)} of ${table.name}.`;
  return (0, import_chunk_T6WQAFDH.finding)("row-differs", message, expected.place(number, [column]), { help, ...expected.about(number, column) });
}
function rowIsMissing({ expected }, { number, cells }) {
  const { table } = expected;
  const hasKey = table.primaryKey.length > 0 && table.primaryKey.every(({ index }) => cells[index] !== void 0);
  const help = hasKey ? `${table.name} has no row ${(0, import_chunk_KQMBT4LX.describeRow)(table, cells)}.` : `${table.name} has no row with these values, or none that another expected row does not need.`;
  const message = `${expected.describe(number)} is not in the database`;
  return (0, import_chunk_T6WQAFDH.finding)("row-differs", message, expected.place(number), { help, ...expected.about(number) });
}
function rowsAreNotExpected(comparison, added) {
  const { table, top } = comparison.expected;
  const named = added.slice(0, MOST_ROWS_NAMED).map((row) => (0, import_chunk_KQMBT4LX.describeRow)(table, comparison.storedRow(row)));
  const more = added.length > named.length ? ` and ${added.length - named.length} more` : "";
  const count = added.length === 1 ? "a row that is" : `${added.length} rows that are`;
  const message = `${table.name} has ${count} not expected: ${named.join(", ")}${more}`;
  const help = "List every row of the table, or set `match` to `contains` to allow others.";
  const { file, line, excerpt } = (0, import_chunk_M3AGD4QW.certain)(top, "a file of expected rows");
  const place = { file, line: 1, column: 1, excerpt: line === 1 ? excerpt : void 0 };
  return (0, import_chunk_T6WQAFDH.finding)("row-differs", message, place, { help, table: table.name });
}
function diffRows(wanted, found, { pairings, differingColumns }) {
  const pairs = /* @__PURE__ */ new Map();
  let [missing, added] = [wanted, found];
  for (const pairing of pairings) {
    if (missing.length === 0 || added.length === 0) break;
    const taken = /* @__PURE__ */ new Set();
    for (const [one, other] of pairing(missing, added)) {
      pairs.set(one, other);
      taken.add(other);
    }
    missing = missing.filter((row) => !pairs.has(row));
    added = added.filter((row) => !taken.has(row));
  }
  const changed = [];
  for (const [one, other] of pairs) {
    const columns = differingColumns(one, other);
    if (columns.length > 0) changed.push({ wanted: one, found: other, columns });
  }
  return { missing, added, changed, pairs };
}
function isEmpty({ missing, added, changed }) {
  return missing.length + added.length + changed.length === 0;
}
function byText(textOfWanted, textOfFound) {
  return (wanted, found) => {
    const waiting = (0, import_chunk_YBCJIXWN.groupBy)(found, textOfFound);
    waiting.delete(void 0);
    const pairs = [];
    for (const row of wanted) {
      const partner = waiting.get(textOfWanted(row))?.pop();
      if (partner) pairs.push([row, partner]);
    }
    return pairs;
  };
}
function findCandidates(items, demandOf, rows) {
  const demands = items.map((item) => ({ item, demand: demandOf(item) }));
  const alike = (0, import_chunk_YBCJIXWN.groupBy)(
    demands,
    ({ demand: { values, tests } }) => JSON.stringify([values.map((value) => value === void 0 ? 0 : value), tests.map(({ id }) => id)])
  );
  const kinds = Array.from(alike, ([signature, own]) => {
    const { values, tests } = own[0].demand;
    return { values, tests, signature, items: own.map(({ item }) => item), candidates: [] };
  });
  const variety = kinds[0]?.values.map((_, index) => new Set(kinds.map(({ values }) => values[index])).size) ?? [];
  const columns = [...variety.entries()].sort(([, one], [, other]) => other - one).map(([index]) => index);
  const split = (some, among, depth) => {
    const column = columns[depth];
    if (column === void 0 || some.length === 1 || among.length <= 1) {
      for (const kind of some) kind.candidates = among.filter((row) => meets(row, kind));
      return;
    }
    const kindsByValue = (0, import_chunk_YBCJIXWN.groupBy)(some, ({ values }) => values[column]);
    const isListed = kindsByValue.size > 1 || !kindsByValue.has(void 0);
    const rowsByValue = (0, import_chunk_YBCJIXWN.groupBy)(isListed ? among : [], (row) => row[column]);
    for (const [value, own] of kindsByValue)
      split(own, value === void 0 ? among : rowsByValue.get(value) ?? [], depth + 1);
  };
  split(kinds, rows, 0);
  return kinds;
}
function meets(row, { values, tests }) {
  return values.every((value, index) => value === void 0 || value === row[index]) && tests.every((test) => test.passes(row));
}
function matchMost(kinds) {
  const seekers = kinds.toSorted(
    (one, other) => one.candidates.length - other.candidates.length || (one.signature < other.signature ? -1 : 1)
  ).map((kind) => ({ kind, lacking: kind.items.length, firstFree: 0, nextToTry: 0 }));
  const holders = /* @__PURE__ */ new Map();
  for (let hasGrown = true; hasGrown; ) {
    hasGrown = false;
    const tried = /* @__PURE__ */ new Set();
    for (const seeker of seekers) seeker.nextToTry = 0;
    for (const seeker of seekers) {
      while (seeker.lacking > 0 && findRow(seeker, holders, tried)) {
        seeker.lacking--;
        hasGrown = true;
      }
    }
  }
  return [...(0, import_chunk_YBCJIXWN.groupBy)(holders, ([, { kind }]) => kind)].flatMap(
    ([{ items }, held]) => held.map(([row], position) => [(0, import_chunk_M3AGD4QW.at)(items, position), row])
  );
}
function findRow(start, holders, tried) {
  const path = [];
  for (let seeker = start; seeker !== void 0; ) {
    const { candidates } = seeker.kind;
    while (seeker.firstFree < candidates.length && holders.has((0, import_chunk_M3AGD4QW.at)(candidates, seeker.firstFree))) seeker.firstFree++;
    const free = candidates[seeker.firstFree];
    if (free) {
      for (const { taker, row: row2 } of [...path, { taker: seeker, row: free }]) holders.set(row2, taker);
      return true;
    }
    const row = candidates[seeker.nextToTry++];
    if (row === void 0) seeker = path.pop()?.taker;
    else if (!tried.has(row) && holders.get(row) !== seeker) {
      tried.add(row);
      path.push({ taker: seeker, row });
      seeker = holders.get(row);
    }
  }
  return false;
}
var MOST_TRIED_PER_VALUE = 20;
function nearMatches(items, rows) {
  const indexes = /* @__PURE__ */ new Map();
  const rowsWith = (column, value) => {
    const index = indexes.get(column) ?? (0, import_chunk_YBCJIXWN.groupBy)(rows, (row) => row[column]);
    indexes.set(column, index);
    return index.get(value)?.slice(0, MOST_TRIED_PER_VALUE) ?? [];
  };
  const offers = items.flatMap((item) => {
    const { values, tests } = item;
    const listed = [...values.entries()].filter(([, value]) => value !== void 0);
    const tried = /* @__PURE__ */ new Set([
      ...listed.flatMap(([column, value]) => rowsWith(column, value)),
      ...tests.length > 0 ? rows.slice(0, MOST_TRIED_PER_VALUE) : []
    ]);
    return Array.from(tried, (row) => {
      const agreeing = listed.filter(([column, value]) => row[column] === value).length + tests.filter((test) => test.passes(row)).length;
      return { item, row, share: agreeing / (listed.length + tests.length) };
    }).filter(({ share }) => share >= 1 / 2);
  });
  const pairs = /* @__PURE__ */ new Map();
  const taken = /* @__PURE__ */ new Set();
  for (const { item, row } of offers.sort((one, other) => other.share - one.share)) {
    if (pairs.has(item) || taken.has(row)) continue;
    pairs.set(item, row);
    taken.add(row);
  }
  return [...pairs];
}
var TableComparison = class {
  expected;
  rows;
  #found;
  #stored = /* @__PURE__ */ new Map();
  #comparables;
  /** `linked` are the columns that rows refer to each other by, which count even where no row lists them. */
  constructor(expected, stored, linked) {
    const { table } = expected;
    this.expected = expected;
    this.#comparables = table.columns.map(import_chunk_KQMBT4LX.comparableOf);
    this.rows = Array.from((0, import_chunk_NCDRC2TE.rowNumbers)(expected.count), (number) => this.#expectedRow(number));
    const readers = table.columns.map(
      (column) => expected.cells[column.index] || linked.has(column) || table.primaryKey.includes(column) ? (0, import_chunk_M3AGD4QW.at)(this.#comparables, column.index) : void 0
    );
    for (const row of (0, import_chunk_KQMBT4LX.sortRows)(table, stored, (each) => each))
      this.#stored.set(
        readers.map((read, index) => read?.(row[index])),
        row
      );
    this.#found = [...this.#stored.keys()];
  }
  storedRow(found) {
    return (0, import_chunk_M3AGD4QW.certain)(this.#stored.get(found), "a stored row");
  }
  /** For a cell whose value has become known only now. */
  expect(row, { index }, cell) {
    const { cells, values } = (0, import_chunk_M3AGD4QW.at)(this.rows, row);
    cells[index] = cell;
    values[index] = (0, import_chunk_M3AGD4QW.at)(this.#comparables, index)(cell);
  }
  candidates() {
    return findCandidates(this.rows, (row) => this.#withHints(row), this.#found);
  }
  /** `pinned` rows keep the partners that they have. */
  diff(isExact, pinned = /* @__PURE__ */ new Map()) {
    const { table } = this.expected;
    const pairings = [() => pinned, ...this.#pairings(isExact)];
    const differingColumns = ({ number, values }, found) => table.columns.filter((column) => {
      const [value, pattern] = [values[column.index], this.expected.pattern(number, column)];
      return pattern ? !this.#matches(pattern, found, column) : value !== void 0 && value !== found[column.index];
    });
    return diffRows(this.rows, this.#found, { pairings, differingColumns });
  }
  /** Rows that give a primary key pair by it alone. The others pair so that as many as possible match. */
  #pairings(isExact) {
    const { primaryKey } = this.expected.table;
    const keyText = (row) => {
      const key = primaryKey.map(({ index }) => row?.[index]);
      return key.length === 0 || key.includes(void 0) || key.includes(null) ? void 0 : JSON.stringify(key);
    };
    const isUnkeyed = ({ values }) => keyText(values) === void 0;
    const hasHints = ({ hints }) => hints.size > 0;
    const matching = (rows, found, mostHints) => matchMost(findCandidates(rows, (row) => this.#withHints(row, mostHints), found));
    const ofUnkeyed = [
      byText((row) => keyText(this.#likelyRow(row)), keyText),
      matching,
      // Where hints cannot be met, the mistake is in a row that refers to this one, and is reported there.
      (rows, found) => matching(rows.filter(hasHints), found, 1),
      (rows, found) => matching(rows.filter(hasHints), found, 0),
      nearMatches,
      (rows, found) => isExact && rows.length === 1 && found.length === 1 ? [[(0, import_chunk_M3AGD4QW.at)(rows, 0), (0, import_chunk_M3AGD4QW.at)(found, 0)]] : []
    ];
    return [
      byText(({ values }) => keyText(values), keyText),
      ...ofUnkeyed.map(
        (pairing) => (rows, found) => pairing(rows.filter(isUnkeyed), found)
      )
    ];
  }
  #expectedRow(number) {
    const { columns } = this.expected.table;
    const cells = columns.map((column) => this.expected.cell(number, column));
    const values = cells.map((cell, index) => cell === void 0 ? void 0 : (0, import_chunk_M3AGD4QW.at)(this.#comparables, index)(cell));
    const tests = columns.flatMap((column) => {
      const pattern = this.expected.pattern(number, column);
      return pattern ? [{ id: `${column.index}${pattern}`, passes: (row) => this.#matches(pattern, row, column) }] : [];
    });
    return { number, cells, values, tests, hints: /* @__PURE__ */ new Set() };
  }
  /** Just the key that the row has if it is the fixture of its label. */
  #likelyRow({ number }) {
    const key = this.expected.likelyKey(number);
    const { columns, primaryKey } = this.expected.table;
    return key && columns.map((column) => (0, import_chunk_M3AGD4QW.at)(this.#comparables, column.index)(key[primaryKey.indexOf(column)]));
  }
  /** A hint of one value counts as a listed value, which is quicker to look up. */
  #withHints(row, most) {
    if (row.hints.size === 0) return row;
    const [values, tests] = [[...row.values], [...row.tests]];
    for (const { id, column, values: allowed } of [...row.hints].slice(0, most)) {
      const [only] = allowed;
      if (allowed.size === 1 && typeof only === "string" && values[column.index] === void 0)
        values[column.index] = only;
      else tests.push({ id, passes: (found) => allowed.has(found[column.index]) });
    }
    return { values, tests };
  }
  /** NULL has no text, and matches no pattern. */
  #matches(pattern, found, { index, type }) {
    const cell = this.storedRow(found)[index];
    if (cell === null || cell === void 0) return false;
    if (typeof cell !== "string")
      return pattern.test(cell instanceof import_chunk_3EYJ7WG5.Sql ? cell.expression : Buffer.from(cell).toString());
    return pattern.test(type.kind === "boolean" && /^[01]$/.test(cell) ? String(cell === "1") : cell);
  }
};
function verify(settings, host, database) {
  return (0, import_chunk_KQMBT4LX.reportOnStoredRows)(
    settings,
    host,
    database,
    (session, findings) => verifyRows(settings.fixtures, session, findings)
  );
}
async function verifyRows(sources, session, findings) {
  const { engine, settings } = session;
  const expected = await prepareExpected(session, sources);
  for (const found of expected.findings) findings.add(found);
  for (const { table, top } of expected.tables.filter(({ table: table2 }) => table2.lacks.includes("SELECT")))
    findings.add((0, import_chunk_FPI3OV7Z.missingPrivilege)(`this role lacks SELECT on ${table.name}`, engine.grant(["SELECT"], table), top));
  if (findings.hasErrors) return [];
  if (expected.tables.length === 0)
    throw (0, import_chunk_BULAPFMI.cannotRun)("there are no expected rows to compare", "Name the files or folders that hold them."); // node-do-not-add-exception-line
  const comparisons = await readBeside(expected.tables, session);
  for (const comparison of comparisons)
    for (const found of await computeCells(session, comparison)) findings.insist(found);
  if (findings.hasErrors) return [];
  const isExact = settings.match === "exact";
  for (const [comparison, difference] of compareTables(comparisons, isExact))
    for (const found of rowDiffers(comparison, difference, isExact)) findings.add(found);
  return expected.tables.map(({ table, count }) => ({ name: table.name, rows: count, after: [] }));
}
async function readBeside(tables, { engine, host }) {
  const listed = new Set(tables.map(({ table }) => table));
  const selections = tables.map(({ table }) => ({ source: (0, import_chunk_KQMBT4LX.sourceOf)(table, (each) => listed.has(each)) }));
  const stored = await (0, import_chunk_FPI3OV7Z.reading)(engine, () => engine.stored.select(selections), host.signal);
  const linked = new Set(
    tables.flatMap(({ awaited }) => awaited.flatMap(({ column, parentColumn }) => [column, parentColumn]))
  );
  return tables.map((expected, index) => new TableComparison(expected, (0, import_chunk_M3AGD4QW.at)(stored, index), linked));
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  byText,
  diffRows,
  isEmpty,
  verify,
  verifyRows
});
module.exports={__esModule:true,...module.exports};
