import type { Adapter } from "./adapter.ts";

const RANDOM_PARTS = [4, 2, 2, 2, 6].map((bytes) => `hex(randomblob(${bytes}))`).join(", ");

export const SQLITE: Adapter = {
  dialect: "sqlite",
  title: "SQLite",
  adapterNames: ["SQLite"],
  abilities: new Set([
    "virtualTables",
    "unstoredColumns",
    "deferrableKeys",
    "partialIndexes",
    "expressionIndexes",
    "foreignExpressionIndexes",
    "concatenation",
  ]),
  ownTypes: new Set(),
  marks: {
    words: ["create_virtual_table"],
    sql: /\b(strftime|datetime|julianday|unixepoch|randomblob|typeof|iif)\(|\b(GLOB|WITHOUT ROWID|STRICT)\b/i,
    borrowedSql: /`/g,
    collations: /^(nocase|rtrim|binary)$/i,
  },
  spellings: {
    // SQLite takes TRUE and FALSE too, but Active Record 7 reads such a default as nil.
    true: "1",
    false: "0",
    bytes: (hex) => `x'${hex}'`,
    randomUuid: `lower(printf('%s-%s-4%.3s-a%.3s-%s', ${RANDOM_PARTS}))`,
    emptyJsonObject: "'{}'",
    emptyJsonArray: "'[]'",
    characterCount: ["length", "char_length"],
    sharedFunctions: ["json_valid"],
    referenceType: "integer",
    timestampType: "datetime",
  },
  names: { longestBytes: Number.POSITIVE_INFINITY, indexes: "namespace", checks: "table", foreignKeys: "table" },
};
