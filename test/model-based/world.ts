/** Enough rows and text for COPY, for several messages, and for more than a megabyte. */
const LARGE = { rows: 1500, padding: "x".repeat(700) };
const SEEDED_IDS = [9001, 9002, 9003];

/**
 * Random tables, with their fixtures and the rows that they hold at first. Every table has the columns id, code, note
 * and edits, and one column for each foreign key.
 */
export function randomTables(random, dialect) {
  const kinds = ["keyed", "keyed", "keyed", "keyless", ...(dialect === "postgres" ? ["partitioned", "routed"] : [])];
  const triggers = ["audit", "touch", "touch", "keep", "profile", ...(dialect === "mysql" ? [] : ["drop"])];
  const tables = Array.from({ length: random.between(2, 5) }, (_, index) => {
    const kind = index === 0 ? "keyed" : random.pick(kinds);
    const count = random.chance(0.04) ? LARGE.rows : random.between(0, 4);
    return {
      name: `${random.pick(["a", "m", "z"])}${index}`,
      kind,
      trigger: kind !== "routed" && random.chance(0.35) ? random.pick(triggers) : undefined,
      hasFile: index === 0 || random.chance(0.75),
      isLabelled: random.chance(0.6),
      isSeeded: random.chance(0.35),
      ids: Array.from({ length: count }, (_, row) => row + 1),
    };
  });
  // One table of profiles can belong to only one table with a key.
  const owner = tables.find(({ trigger, kind }) => trigger === "profile" && kind === "keyed");
  for (const table of tables) if (table.trigger === "profile" && table !== owner) table.trigger = undefined;
  const parents = tables.filter(({ kind }) => kind === "keyed" || kind === "partitioned");
  for (const table of tables) addKeysAndRows(table, parents, random);
  return [...tables, auditsTable(), ...(owner ? [profilesOf(owner, random)] : [])];
}

function addKeysAndRows(table, parents, random) {
  const fixtureIds = (parent) => (parent.hasFile ? parent.ids : parent.isSeeded ? SEEDED_IDS : []);
  table.keys = Array.from({ length: table.kind === "routed" ? 0 : random.between(0, 2) }, (_, index) => {
    const parent = random.pick(parents);
    const canBeFilled = fixtureIds(parent).length > 0 && (parent.isSeeded || !table.isSeeded);
    const isNullable = !canBeFilled || random.chance(0.6);
    const action = random.pick(["", "RESTRICT", "CASCADE", ...(isNullable ? ["SET NULL"] : [])]);
    return { column: `p${index}_id`, parent, isNullable, action };
  });
  const rowFor = (id, targetsOf) => {
    const note = table.trigger === "drop" && id === 2 ? "drop" : `n${id}`;
    const references = table.keys.map(({ column, parent, isNullable }) => [
      column,
      isNullable && random.chance(0.25) ? null : (random.pick(targetsOf(parent)) ?? null),
    ]);
    const padding = table.ids.length === LARGE.rows && note !== "drop" ? LARGE.padding : "";
    return { id, code: `c${id}`, note: note + padding, edits: 0, ...Object.fromEntries(references) };
  };
  table.fixtures = table.hasFile ? random.shuffled(table.ids.map((id) => rowFor(id, fixtureIds))) : [];
  table.seeds = table.isSeeded
    ? SEEDED_IDS.map((id) => rowFor(id, (parent) => (parent.isSeeded ? SEEDED_IDS : [])))
    : [];
  if (table.kind === "keyless" && table.isSeeded) table.seeds.push(table.seeds[0]);
}

function auditsTable() {
  return { name: "audits", kind: "keyless", keys: [], hasFile: false, fixtures: [], seeds: [] };
}

/** A trigger on the owner makes a row here, and some of those rows have a fixture too. */
function profilesOf(owner, random) {
  const fixtures = random.some(owner.fixtures).map(({ id }) => ({ id, code: `c${id}`, note: "written", edits: 0 }));
  const keys = [{ column: "id", parent: owner, isNullable: false, action: "CASCADE" }];
  return { name: "profiles", kind: "keyed", keys, hasFile: true, isLabelled: true, fixtures, seeds: [] };
}

export function columnsOf(table) {
  return [...new Set(["id", "code", "note", "edits", ...table.keys.map(({ column }) => column)])];
}

/** A table's fixture file. References are by label where both tables have labels. */
export function fileOf(table) {
  const rows = table.fixtures.map((row) => {
    const cells = Object.entries(row).map(([column, value]) => {
      const parent = column === "id" ? undefined : table.keys.find((key) => key.column === column)?.parent;
      const isByLabel = table.isLabelled && parent?.isLabelled && parent.hasFile && value !== null;
      return isByLabel ? `${column.slice(0, -3)}: row${value}` : `${column}: ${value}`;
    });
    return `${table.isLabelled ? `row${row.id}:` : "-"} {${cells.join(", ")}}\n`;
  });
  return rows.join("");
}

/** Rows to add to a file, each with a mistake. The last only the database can see. */
export function mistakesFor(table) {
  const start = table.isLabelled ? "wrong:" : "-";
  const references = table.keys.filter(({ column }) => column !== "id");
  const sound = table.fixtures[0];
  const withKeys = (cells) => {
    const row = {
      id: 7777,
      code: "c7777",
      ...Object.fromEntries(references.map(({ column }) => [column, sound?.[column] ?? null])),
      ...cells,
    };
    return `${start} {${Object.entries(row)
      .map(([column, value]) => `${column}: ${value}`)
      .join(", ")}}\n`;
  };
  return [
    `${start} [oops\n`,
    withKeys({ edits: "many" }),
    withKeys({ colour: "red" }),
    ...references.flatMap(({ column }) => [withKeys({ [column]: 404404 }), withKeys({ [column]: "!sql 404404" })]),
    withKeys({ edits: -1 }),
  ];
}
