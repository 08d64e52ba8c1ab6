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
  StoredRows: () => StoredRows,
  cellsOf: () => cellsOf,
  changeRows: () => changeRows,
  clearReferences: () => clearReferences,
  endStatements: () => endStatements,
  givenColumns: () => givenColumns,
  hasKey: () => hasKey,
  names: () => names,
  selectAnyReference: () => selectAnyReference,
  selectAnyRow: () => selectAnyRow,
  selectColumns: () => selectColumns,
  selectExisting: () => selectExisting,
  selectLargest: () => selectLargest,
  selectOrphans: () => selectOrphans,
  slices: () => slices,
  systemColumn: () => systemColumn,
  valuesOf: () => valuesOf,
  whereClause: () => whereClause
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_KGPOZ6S3 = require("./chunk-KGPOZ6S3.cjs");
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
var KEYS_PER_STATEMENT = 500;
var MOST_ORPHANS = 1e3;
function slices(items, size) {
  return Array.from(
    { length: Math.ceil(items.length / size) },
    (_, index) => items.slice(index * size, (index + 1) * size)
  );
}
function names(syntax, columns) {
  return columns.map((column) => syntax.name(column.name)).join(", ");
}
function givenColumns({ table, cells, rows }) {
  const given = table.columns.filter(
    ({ index }) => cells[index] && rows.some((row) => cells[index]?.[row] !== void 0)
  );
  return given.length > 0 ? given : table.columns.filter((column) => !column.isGenerated).slice(0, 1);
}
function valuesOf(syntax, { cells }, columns, row) {
  let text = "";
  for (const column of columns) text += (text === "" ? "(" : ",") + syntax.literal(cells[column.index]?.[row], column);
  return `${text})`;
}
function equalities(syntax, columns, cellOf) {
  return columns.map(
    (column, position) => `${syntax.name(column.name)} = ${syntax.literal(cellOf(column, position), column)}`
  );
}
function isAmong(syntax, columns, tuples) {
  const [only] = columns;
  if (only && columns.length === 1) {
    return `${syntax.name(only.name)} IN (${tuples.map(([cell]) => syntax.literal(cell, only)).join(",")})`;
  }
  return tuples.map((tuple) => `(${equalities(syntax, columns, (_, position) => tuple[position]).join(" AND ")})`).join(" OR ");
}
function readables(syntax, columns) {
  return columns.map((column, position) => `${syntax.readable(column, `c.${syntax.name(column.name)}`)} AS c${position}`).join(", ");
}
function refers(syntax, key) {
  return key.columns.map((column) => `c.${syntax.name(column.name)} IS NOT NULL`).join(" AND ");
}
function selectColumns(syntax, { table, columns }) {
  return `SELECT ${readables(syntax, columns)} FROM ${syntax.from(table)} c`;
}
function selectAnyRow(syntax, table) {
  return `SELECT 1 FROM ${syntax.from(table)} LIMIT 1`;
}
function selectAnyReference(syntax, key) {
  return `SELECT 1 FROM ${syntax.from(key.table)} c WHERE ${refers(syntax, key)} LIMIT 1`;
}
function selectLargest(syntax, table, column) {
  return `SELECT max(${syntax.name(column.name)}) FROM ${syntax.from(table)}`;
}
function selectOrphans(syntax, key) {
  return `SELECT DISTINCT ${readables(syntax, key.columns)} FROM ${syntax.from(key.table)} c WHERE ${refers(syntax, key)} AND NOT ${hasParent(syntax, key)} LIMIT ${MOST_ORPHANS}`;
}
function hasParent(syntax, { columns, parent, parentColumns, isPeriod }) {
  const pairs = columns.map((column, position) => ({
    own: `c.${syntax.name(column.name)}`,
    parents: `p.${syntax.name((0, import_chunk_M3AGD4QW.at)(parentColumns, position).name)}`
  }));
  const period = isPeriod ? pairs.pop() : void 0;
  const from = `FROM ${syntax.from(parent)} p WHERE ${pairs.map(({ own, parents }) => `${parents} = ${own}`).join(" AND ")}`;
  return period ? `coalesce(${period.own} <@ (SELECT range_agg(${period.parents}) ${from}), false)` : `EXISTS (SELECT 1 ${from})`;
}
function selectExisting(syntax, { table, columns, tuples }) {
  return slices(tuples, KEYS_PER_STATEMENT).map(
    (slice) => `SELECT ${readables(syntax, columns)} FROM ${syntax.from(table)} c WHERE ${isAmong(syntax, columns, slice)}`
  );
}
function changeRows(syntax, change) {
  const { table, cells, key, rows } = change;
  if (change.kind === "delete") {
    const tuples = rows.map((row) => key.map((column) => cells[column.index]?.[row]));
    return slices(tuples, KEYS_PER_STATEMENT).map(
      (slice) => `DELETE FROM ${syntax.from(table)} WHERE ${isAmong(syntax, key, slice)}`
    );
  }
  const held = table.columns.filter((column) => column.isTouchedByUpdate && !change.columns.includes(column)).map(({ name }) => `${syntax.name(name)} = ${syntax.name(name)}`);
  return rows.map((row) => {
    const cellOf = (column) => cells[column.index]?.[row];
    const assignments = [...equalities(syntax, change.columns, cellOf), ...held];
    return `UPDATE ${syntax.from(table)} SET ${assignments.join(", ")} WHERE ${equalities(syntax, key, cellOf).join(" AND ")}`;
  });
}
function clearReferences(syntax, keys) {
  return keys.flatMap(({ table, columns }) => {
    const nullable = columns.filter((column) => column.isNullable && !column.isGenerated);
    return nullable.length === 0 ? [] : [`UPDATE ${syntax.from(table)} SET ${equalities(syntax, nullable, () => null).join(", ")}`];
  });
}
function endStatements(outcome, isNested) {
  if (!isNested) return [outcome === "commit" ? "COMMIT" : "ROLLBACK"];
  return [...outcome === "commit" ? [] : ["ROLLBACK TO SAVEPOINT fixload"], "RELEASE SAVEPOINT fixload"];
}
function whereClause(conditions) {
  return conditions.length === 0 ? "" : ` WHERE ${conditions.join(" AND ")}`;
}
function comparisons(syntax, columns, operator, tuple) {
  return columns.map((column, at2) => `${syntax.name(column.name)} ${operator} ${syntax.literal(tuple[at2], column)}`);
}
function isAmong2(syntax, columns, tuples) {
  const [only] = columns;
  if (only && columns.length === 1)
    return `${syntax.name(only.name)} IN (${tuples.map(([cell]) => syntax.literal(cell, only)).join(",")})`;
  return `(${tuples.map((tuple) => comparisons(syntax, columns, "=", tuple).join(" AND ")).join(" OR ")})`;
}
function isInRange(syntax, columns, { from, before }) {
  return [
    ...from ? isBeyond(syntax, columns, from, ">", ">=") : [],
    ...before ? isBeyond(syntax, columns, before, "<", "<") : []
  ];
}
function isBeyond(syntax, columns, edge, strict, last) {
  const equal = comparisons(syntax, columns, "=", edge);
  const beyond = [
    ...comparisons(syntax, columns, strict, edge).slice(0, -1),
    comparisons(syntax, columns, last, edge).at(-1)
  ];
  const whole = `(${beyond.map((comparison, at2) => [...equal.slice(0, at2), comparison].join(" AND ")).join(" OR ")})`;
  return columns.length === 1 ? [whole] : [...comparisons(syntax, columns.slice(0, 1), `${strict}=`, edge), whole];
}
var KEYS_PER_STATEMENT2 = 500;
var RANGES_PER_STATEMENT = 32;
var WHOLE_ROWS = /* @__PURE__ */ new WeakMap();
var StoredRows = class {
  engine;
  constructor(engine) {
    this.engine = engine;
  }
  /** Whether the table's fingerprint is had without reading its rows. */
  countsWrites(_table) {
    return false;
  }
  /** Undefined unless the table is a search index whose entries cannot be read as rows. */
  async indexState(_table, _known) {
    return void 0;
  }
  /** Empties such an index, or makes it again from the table that it is about. */
  async refillIndex(table, _how) {
    throw new Error(`internal error: ${table.name} is no search index`);
  }
  /** The rows of each selection. Those of a table without a key end with one more cell, by which they are deleted. */
  async select(selections) {
    const results = await this.#runEach(selections.map((selection) => this.#selectStatements(selection)));
    return results.map((rows, index) => this.engine.sql.decode(rows, (0, import_chunk_M3AGD4QW.at)(selections, index).source.table.columns));
  }
  /** For each source, the position of every row, in order. */
  async positions(sources) {
    const statements = sources.map((source) => {
      const position = this.positionOf(source);
      if (position === void 0) return [];
      const order = position.map((column) => this.reference(source.table, column)).join(", ");
      const from = this.from(source, this.rangeRequirements());
      return [
        order ? `SELECT ${this.#readables(source.table, position)} ${from} ORDER BY ${order}` : `SELECT 1 ${from}`
      ];
    });
    const results = await this.#runEach(statements);
    return results.map((rows, index) => this.engine.sql.decode(rows, this.positionOf((0, import_chunk_M3AGD4QW.at)(sources, index)) ?? []));
  }
  /** For each source, a digest of each of its ranges. No row leaves the server. */
  async digests(requests) {
    const statements = requests.map(({ source, ranges }) => {
      const digest = this.digestOf(source);
      const selects = ranges.map(
        (range, index) => `SELECT ${index} AS n, ${digest} AS digest ${this.from(source, this.#isInRange(source, range))}`
      );
      return slices(selects, RANGES_PER_STATEMENT).map((some) => some.join(" UNION ALL "));
    });
    return (await this.#runEach(statements)).map(
      (rows) => rows.sort(([one], [other]) => Number(one) - Number(other)).map(([, cell]) => this.toDigest(cell))
    );
  }
  /** The cells as the column would give them back. SQL expressions are computed. */
  async evaluate(column, cells) {
    const values = cells.map((cell) => this.syntax.readable(column, this.typed(cell, column)));
    const results = await this.engine.sql.run(values.map((value) => `SELECT ${value}`));
    return this.engine.sql.decode(results.flat(), [column]).map(([cell]) => cell);
  }
  /** In the order given, with foreign keys checked after each. */
  async write(writes) {
    let waiting = [];
    for (const write of writes) {
      if (write.kind === "insert") {
        await this.engine.sql.run(waiting);
        waiting = [];
        await this.engine.apply([
          { kind: "insert", batches: [(0, import_chunk_KGPOZ6S3.batchOf)(write.source.table, write.rows)], isCycle: false }
        ]);
      } else {
        waiting = waiting.concat(write.kind === "update" ? this.updateStatements(write) : this.deleteStatements(write));
      }
    }
    await this.engine.sql.run(waiting);
  }
  /** In the order given, but foreign keys need hold only at the end. They may go unchecked, so the caller verifies them. */
  async writeAtOnce(writes) {
    await this.engine.withoutChecks(() => this.write(writes));
  }
  get syntax() {
    return this.engine.sql.syntax;
  }
  /** The source as a statement names it, and the conditions that keep the rows of other tables out. */
  target({ table }) {
    return { name: this.syntax.table(table), conditions: [] };
  }
  /** Conditions on the server. Where they fail, no table is cut into ranges. */
  rangeRequirements() {
    return [];
  }
  toDigest(cell) {
    return typeof cell === "string" ? cell : void 0;
  }
  /** A cell as an expression of the column's type. */
  typed(cell, column) {
    return this.syntax.literal(cell, column);
  }
  from(source, more = []) {
    const { name, conditions } = this.target(source);
    return `FROM ${name}${whereClause([...conditions, ...more])}`;
  }
  /** With the table's name, since SQLite takes a quoted name alone for text once the column is gone. */
  reference(table, column) {
    return `${this.syntax.name(table.bareName)}.${this.syntax.name(column.name)}`;
  }
  updateStatements({ source, rows, key, columns }) {
    const { table } = source;
    const equalities2 = (some, row) => comparisons(this.syntax, some, "=", cellsOf(row, some));
    const assigned = table.columns.filter((column) => column.isTouchedByUpdate || columns.includes(column));
    return rows.map(
      (row) => `UPDATE ${this.syntax.table(table)} SET ${equalities2(assigned, row).join(", ")}${whereClause(equalities2(key, row))}`
    );
  }
  deleteStatements({ source, rows }) {
    const { table } = source;
    const key = table.primaryKey;
    const isOneOf = (some) => hasKey(table) ? isAmong2(
      this.syntax,
      key,
      some.map((row) => cellsOf(row, key))
    ) : `${this.addressOf(table)} IN (${some.map((row) => this.syntax.literal(row.at(-1), ADDRESS))})`;
    return slices(rows, KEYS_PER_STATEMENT2).map((some) => `DELETE ${this.from(source, [isOneOf(some)])}`);
  }
  #selectStatements({ source, range = {}, where = [], among }) {
    const conditions = [...this.#isInRange(source, range), ...where.map((condition) => `(${condition}
)`)];
    const select = (more) => `SELECT ${this.#wholeRow(source.table)} ${this.from(source, [...conditions, ...more])}`;
    if (among === void 0) return [select([])];
    return slices(among.tuples, KEYS_PER_STATEMENT2).map((some) => select([isAmong2(this.syntax, among.columns, some)]));
  }
  /** It is kept, since each reset reads each small table twice. */
  #wholeRow(table) {
    let list = WHOLE_ROWS.get(table);
    if (list === void 0) {
      list = this.#readables(table, table.columns) + (hasKey(table) ? "" : `, ${this.addressOf(table)} AS address`);
      WHOLE_ROWS.set(table, list);
    }
    return list;
  }
  #isInRange(source, range) {
    return isInRange(this.syntax, this.positionOf(source) ?? [], range);
  }
  #readables(table, columns) {
    return columns.map((column, index) => `${this.syntax.readable(column, this.reference(table, column))} AS c${index}`).join(", ");
  }
  /** Runs all the lists of statements together, and gives the rows of each list. */
  async #runEach(lists) {
    const results = await this.engine.sql.run(lists.flat());
    let end = 0;
    return lists.map(({ length }) => {
      end += length;
      return length === 1 ? (0, import_chunk_M3AGD4QW.at)(results, end - 1) : results.slice(end - length, end).flat();
    });
  }
};
function hasKey({ primaryKey }) {
  return primaryKey.length > 0 && primaryKey.every(({ isNullable }) => !isNullable);
}
function cellsOf(row, columns) {
  return columns.map(({ index }) => row[index]);
}
function systemColumn(name) {
  const facts = { isNullable: false, hasDefault: false, isGenerated: true, comparesByText: true };
  return { name, index: -1, type: { kind: "other" }, typeName: "", ...facts };
}
var ADDRESS = systemColumn("address");
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  StoredRows,
  cellsOf,
  changeRows,
  clearReferences,
  endStatements,
  givenColumns,
  hasKey,
  names,
  selectAnyReference,
  selectAnyRow,
  selectColumns,
  selectExisting,
  selectLargest,
  selectOrphans,
  slices,
  systemColumn,
  valuesOf,
  whereClause
});
module.exports={__esModule:true,...module.exports};
