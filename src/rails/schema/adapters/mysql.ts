import type { Ability, Adapter } from "./adapter.ts";

const SHARED_ABILITIES: readonly Ability[] = [
  "charsets",
  "unsigned",
  "sizes",
  "inlineEnums",
  "unstoredColumns",
  "keysToAnyColumns",
  "searchIndexes",
  "indexLengths",
];

export const MYSQL: Adapter = {
  dialect: "mysql",
  title: "MySQL",
  adapterNames: ["Mysql2", "Trilogy"],
  abilities: new Set([...SHARED_ABILITIES, "expressionIndexes"]),
  ownTypes: new Set(),
  marks: {
    words: ["charset:", "unsigned:", "size:", "length:"],
    sql: /`|\b_utf8|\bENGINE ?=|\bON UPDATE\b|\b(uuid|uuid_to_bin|curdate)\(/i,
    collations: /^(utf8|utf16|utf32|latin\d|ascii|ucs2|cp\d)\w*$/i,
  },
  spellings: {
    true: "TRUE",
    false: "FALSE",
    randomUuid: "uuid()",
    emptyJsonObject: "json_object()",
    emptyJsonArray: "json_array()",
    // Its `length` counts bytes.
    characterCount: ["char_length"],
    sharedFunctions: ["json_valid"],
    escapesQuotes: true,
    referenceType: "bigint",
    timestampType: "timestamp",
  },
  names: { longestBytes: 64, indexes: "table", checks: "namespace", foreignKeys: "namespace" },
};

export const MARIADB: Adapter = {
  ...MYSQL,
  title: "MariaDB",
  abilities: new Set(SHARED_ABILITIES),
  names: { ...MYSQL.names, checks: "table" },
};
