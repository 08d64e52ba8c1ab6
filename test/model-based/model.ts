// What the manual promises, worked out on plain rows. It imports nothing from the product.

/**
 * What a load must leave, whether it must fail, and the rules by which it may. `triggersFire` is false on PostgreSQL with
 * checks off.
 */
export function predictLoad({ dialect, tables, state, options, triggersFire }) {
  const { only = [], exclude = [], readOnly = [], clean = "fixtures", order = [], integrity } = options;
  const selected = tables.filter(
    ({ name, hasFile }) => hasFile && (only.length === 0 || only.includes(name)) && !exclude.includes(name),
  );
  const written = selected.filter(({ name }) => !readOnly.includes(name) || state[name].length === 0);
  const emptied = emptiedTables(clean, selected, tables, readOnly);
  const deleted = emptied.filter(({ name }) => state[name].length > 0);

  const next = { ...state, ...Object.fromEntries(emptied.map(({ name }) => [name, []])) };
  const storedRows = (table) => table.fixtures.filter(({ note }) => !(triggersFire && note === "drop"));
  for (const table of written) next[table.name] = [...next[table.name], ...storedRows(table)];
  for (const table of triggersFire ? written : []) {
    const ids = storedRows(table).map(({ id }) => id);
    const made = (note) => (id) => ({ id, code: null, note, edits: 0 });
    if (table.trigger === "audit") next.audits = [...next.audits, ...ids.map(made(table.name))];
    if (table.trigger !== "profile") continue;
    const replaced = new Set(written.find(({ name }) => name === "profiles")?.fixtures.map(({ id }) => id));
    next.profiles = [...next.profiles, ...ids.filter((id) => !replaced.has(id)).map(made("made"))];
  }

  const keeping = deleted.filter(({ trigger }) => triggersFire && trigger === "keep");
  // A cascade fires no trigger on MySQL, and in a cycle it may take a table's rows before their own DELETE comes.
  const mayCascadeAway = ({ keys }) =>
    dialect === "mysql" &&
    hasCycle(tables) &&
    keys.some(({ action, parent }) => action === "CASCADE" && deleted.includes(parent));
  const mustFail = [
    hasDuplicates(tables, next) && "a key would be there twice",
    hasOrphans(tables, next) && "a row would have no parent",
    !keeping.every(mayCascadeAway) && "a trigger keeps the old rows",
  ].filter(Boolean);
  const stays = ({ name }) => !emptied.some((table) => table.name === name);
  const isReferredTo = referencesIn(tables, state).some(
    ({ table, parent }) => stays(table) && deleted.includes(parent),
  );
  const mayFailBy = [
    ...(isReferredTo ? ["rows-outside-fixtures", "unsafe-database"] : []),
    ...(keeping.length > 0 ? ["rejected-row"] : []),
    ...(order.length > 0 ? ["wrong-order"] : []),
    // Triggers fire with integrity off too. If profiles are forced in first, the trigger's own insert is refused.
    ...(order.includes("profiles") && integrity !== "keep" ? ["duplicate-key"] : []),
    ...(dialect === "mysql" && integrity === "keep" && hasCycle(tables) ? ["unloadable-cycle"] : []),
    // With checks on, InnoDB refuses a cascade that goes more than 15 rows deep.
    ...(integrity === "keep" && deleted.some((table) => mayCascadeAway(table) && state[table.name].length > 15)
      ? ["rejected-row"]
      : []),
  ];
  const counts = Object.fromEntries(written.map((table) => [table.name, storedRows(table).length]));
  return { next, mustFail, mayFailBy, selected, counts };
}

/** What a reset must leave, and whether anything excuses it from getting there. */
export function predictReset({ dialect, tables, state, loaded, options: { readOnly = [], integrity } }) {
  const next = { ...loaded, ...Object.fromEntries([...readOnly, "second"].map((name) => [name, state[name]])) };
  const differs = ({ name }) => String(linesOf(next[name])) !== String(linesOf(state[name]));
  const mustFail = hasOrphans(tables, next);
  const mayFail =
    mustFail ||
    tables.some((table) => table.trigger === "keep" && differs(table)) ||
    (dialect === "mysql" && integrity === "keep" && hasCycle(tables));
  return { next, mustFail, mayFail };
}

/** Rows as sorted text, so that two states can be compared. */
export function comparable(state) {
  return Object.fromEntries(Object.entries(state).map(([name, rows]) => [name, linesOf(rows)]));
}

function linesOf(rows) {
  return rows.map((row) => JSON.stringify(Object.values(row)).replace(/x{100,}/, (run) => `x*${run.length}`)).sort();
}

function emptiedTables(clean, selected, tables, readOnly) {
  const emptied = new Set({ none: [], all: tables }[clean] ?? selected);
  for (const table of emptied) {
    if (readOnly.includes(table.name)) emptied.delete(table);
    else if (clean === "dependents") {
      const children = tables.filter(({ keys }) => keys.some(({ parent }) => parent === table));
      for (const child of children) if (!readOnly.includes(child.name)) emptied.add(child);
    }
  }
  return [...emptied];
}

function referencesIn(tables, state) {
  const second = { name: "second", keys: [{ column: "link", parent: tables[0] }] };
  return [...tables, second].flatMap((table) =>
    table.keys.flatMap(({ column, parent }) =>
      state[table.name].filter((row) => row[column] !== null).map((row) => ({ table, parent, id: row[column] })),
    ),
  );
}

function hasOrphans(tables, state) {
  const ids = new Map(tables.map((table) => [table, new Set(state[table.name].map(({ id }) => id))]));
  return referencesIn(tables, state).some(({ parent, id }) => !ids.get(parent).has(id));
}

function hasDuplicates(tables, state) {
  const repeats = (values) => new Set(values).size < values.length;
  return tables.some(({ name, kind }) =>
    ({ keyed: ["id", "code"], partitioned: ["id"] })[kind]?.some((column) =>
      repeats(state[name].map((row) => row[column]).filter((value) => value !== null)),
    ),
  );
}

function hasCycle(tables) {
  return tables.some((start) => {
    const reached = new Set(start.keys.map(({ parent }) => parent));
    for (const table of reached) for (const { parent } of table.keys) reached.add(parent);
    return reached.has(start);
  });
}
