import { at, certain } from "../base/certain.ts";
import type { Column, Table } from "../model/catalog.ts";
import type { Fixture } from "../model/fixture.ts";
import type { ClassFacts, SetFacts } from "../model/set-facts.ts";
import type { Binding } from "./bind.ts";
import type { CatalogIndex } from "./catalog-index.ts";
import { columnsOf, type KeyRole, roleOf, roleWithoutLabels } from "./key-role.ts";
import { entryOf } from "./names.ts";

/** One fixture's part in a table: what the keys of its rows stand for there. A `source` is a row's number in the fixture. */
export class Part {
  readonly fixture: Fixture;
  readonly set: string;
  readonly table: Table;
  readonly facts: SetFacts;
  /** Ids, timestamps and `$LABEL` are filled in. Rails does none of that for a set without a model. */
  readonly isFilledIn: boolean;
  /** The columns that get an id from the row's label. */
  readonly idColumns: readonly Column[];
  readonly #schema: CatalogIndex;
  readonly #roles = new Map<ClassFacts, readonly KeyRole[]>();

  constructor(fixture: Fixture, { set, table, facts, lacksModel }: Binding, schema: CatalogIndex) {
    this.fixture = fixture;
    this.set = set;
    this.table = table;
    this.facts = facts;
    this.#schema = schema;
    // Rails would refuse a reference or a list in a set without a model, so a set that has one has a model.
    const needsModel = (key: string): boolean => ["reference", "list"].includes(this.roleOfKey(key, facts).kind);
    const isPlain = facts.plain === true && !(lacksModel && fixture.rows.keys.some(needsModel));
    this.isFilledIn = fixture.conventions.usesLabels && !isPlain;
    const key = (facts.primaryKey && schema.columns(table, facts.primaryKey)) || table.primaryKey;
    this.idColumns = this.isFilledIn ? key : [];
  }

  /** By the numbers of the fixture's keys. They differ between rows only under single-table inheritance. */
  rolesIn(source: number): readonly KeyRole[] {
    const facts = this.factsOf(source);
    let roles = this.#roles.get(facts);
    if (roles === undefined) {
      roles = this.fixture.rows.keys.map((key) => this.roleOfKey(key, facts));
      this.#roles.set(facts, roles);
    }
    return roles;
  }

  roleOfKey(key: string, facts: ClassFacts): KeyRole {
    return (this.fixture.conventions.usesLabels ? roleOf : roleWithoutLabels)(key, this.table, facts, this.#schema);
  }

  roleOfCell(source: number, cell: number): KeyRole {
    return certain(this.rolesIn(source)[this.fixture.rows.key(cell)], "the role of a key");
  }

  /** The roles that its keys have in the rows that were read so far. */
  allRoles(): KeyRole[] {
    return [...this.#roles.values()].flat();
  }

  /** The row's last cell whose role passes the test. */
  findCell(source: number, test: (role: KeyRole) => boolean): number | undefined {
    const roles = this.rolesIn(source);
    return this.fixture.rows.findCell(source, (key) => test(at(roles, key)));
  }

  /** The cell that gives the first of these columns that the row gives at all. */
  cellGiving(source: number, columns: readonly Column[]): number | undefined {
    for (const column of columns) {
      const cell = this.findCell(source, (role) => columnsOf(role).includes(column));
      if (cell !== undefined) return cell;
    }
    return undefined;
  }

  /** Those of the class that the row names, or else of the set. */
  factsOf(source: number): ClassFacts {
    const { inheritance } = this.facts;
    if (inheritance === undefined) return this.facts;
    const { rows } = this.fixture;
    const cell = rows.findCell(source, (key) => rows.keys[key] === inheritance.column);
    const node = cell === undefined ? undefined : rows.node(cell);
    return (node?.kind === "scalar" && entryOf(inheritance.classes, node.text.replace(/^:+/, ""))) || this.facts;
  }
}
