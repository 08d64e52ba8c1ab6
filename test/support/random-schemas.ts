import fc from "fast-check";

const pick = fc.nat(1000);
const key = fc.record({
  parent: pick,
  kind: fc.constantFrom("id", "code", "pair"),
  isNullable: fc.boolean(),
  action: fc.constantFrom("", " ON DELETE RESTRICT", " ON DELETE CASCADE"),
  targets: fc.array(pick, { minLength: 5, maxLength: 5 }),
});
const table = fc.record({
  name: fc.constantFrom("a", "m", "z"),
  keys: fc.array(key, { maxLength: 3 }),
  shuffle: fc.array(pick, { minLength: 1, maxLength: 5 }),
  isLabelled: fc.boolean(),
});

const PARENT_COLUMNS = { id: ["id"], code: ["code"], pair: ["x", "y"] };

/** Tables with any keys among them, cycles and self references too, and valid rows for them in a shuffled order. */
export const randomSchema = fc.array(table, { minLength: 1, maxLength: 5 }).map((drawn) => {
  const names = drawn.map(({ name }, index) => `${name}${index}`);
  const own = (id) => ({ id, code: `c${id}`, x: id % 2, y: id >> 1 });
  return drawn.map(({ keys, shuffle, isLabelled }, index) => {
    const parts = [
      "id bigint PRIMARY KEY",
      "code varchar(9) NOT NULL UNIQUE",
      "x bigint NOT NULL",
      "y bigint NOT NULL",
    ];
    const constraints = ["UNIQUE (x, y)"];
    const rows = shuffle.map((_, position) => own(position + 1));
    const references = keys.map(({ parent, kind, isNullable, action, targets }, number) => {
      const columns = PARENT_COLUMNS[kind].map((column) => `k${number}_${column}`);
      parts.push(
        ...columns.map(
          (column) => `${column} ${kind === "code" ? "varchar(9)" : "bigint"}${isNullable ? "" : " NOT NULL"}`,
        ),
      );
      constraints.push(
        `(${columns.join(", ")}) -> ${names[parent % drawn.length]} (${PARENT_COLUMNS[kind].join(", ")})${action}`,
      );
      for (const [position, row] of rows.entries()) {
        const target = own(1 + (targets[position] % drawn[parent % drawn.length].shuffle.length));
        for (const [at, column] of columns.entries())
          row[column] = isNullable && targets[position] % 7 === 0 ? null : target[PARENT_COLUMNS[kind][at]];
      }
      return columns;
    });
    const written = rows.toSorted((one, other) => shuffle[one.id - 1] - shuffle[other.id - 1]);
    return {
      name: names[index],
      definition: [...parts, ...constraints].join("; "),
      rows,
      written,
      references,
      isLabelled,
    };
  });
});

/** The files of such a schema, with the line and column of every value. */
export function writeTables(tables) {
  const places = new Map();
  const files = tables.map(({ name, written, isLabelled }) => {
    const lines = [];
    for (const row of written) {
      lines.push(isLabelled ? `row${row.id}:` : "-");
      const at = {};
      for (const [column, value] of Object.entries(row))
        at[column] = `${name}.yml:${lines.push(`  ${column}: ${value}`)}:${column.length + 5}`;
      places.set(row, at);
    }
    return [`${name}.yml`, lines.join("\n")];
  });
  return { files: Object.fromEntries(files), placeOf: (row, column) => places.get(row)[column] };
}
