import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { COLUMNS, type Dataset, REFERENCES, type Table } from "./dataset.ts";

/** Writes fixtures/, ready data in bulk/, and models.json for ActiveRecord. Gives the bytes of the fixtures. */
export function writeFiles(dataset: Dataset, folder: string): number {
  mkdirSync(join(folder, "fixtures"), { recursive: true });
  mkdirSync(join(folder, "bulk"));
  for (const table of dataset.tables) {
    const lines = dataset.labels.map((_, row) => dataset.cells(table, row).map((cell) => cell ?? "\\N"));
    writeFileSync(join(folder, "bulk", `${table.name}.tsv`), lines.map((cells) => `${cells.join("\t")}\n`).join(""));
  }
  const models = Object.fromEntries(dataset.tables.map(({ name, parents }) => [name, parents]));
  writeFileSync(join(folder, "models.json"), JSON.stringify(models));
  return writeFixtures(dataset, folder);
}

/** Gives their bytes. */
export function writeFixtures(dataset: Dataset, folder: string): number {
  let bytes = 0;
  for (const [name, text] of fixtureFiles(dataset)) {
    writeFileSync(join(folder, "fixtures", name), dataset.workload.situation === "fix" ? withMistakes(text) : text);
    bytes += text.length;
  }
  return bytes;
}

export function* fixtureFiles(dataset: Dataset): Generator<[name: string, text: string]> {
  const { tables, workload } = dataset;
  const { style } = workload;
  if (style === "one-yaml") {
    yield ["all.yml", tables.map((table) => `${table.name}:\n${list(dataset, table)}`).join("")];
  } else if (style === "one-json") {
    yield [
      "all.json",
      JSON.stringify(Object.fromEntries(tables.map((table) => [table.name, records(dataset, table)])), undefined, 1),
    ];
  } else {
    const write = { labels: fixture, ids: fixture, erb: template, lists: list }[style];
    for (const table of tables) yield [`${table.name}.yml`, write(dataset, table)];
  }
}

function withMistakes(text: string): string {
  return text.replaceAll("  quantity:", "  quantiy:").replace(/(?<=owner: )record(?=_\d*00\n)/g, "recrd");
}

function records(dataset: Dataset, table: Table): Record<string, string | null>[] {
  return dataset.labels.map((_, row) =>
    Object.fromEntries(dataset.cells(table, row).map((cell, index) => [COLUMNS[index], cell])),
  );
}

function list(dataset: Dataset, table: Table): string {
  const lines = (record: object): string[] => Object.entries(record).map(([column, cell]) => `${column}: ${cell}`);
  return records(dataset, table)
    .map((record) => `- ${lines(record).join("\n  ")}\n`)
    .join("");
}

function fixture(dataset: Dataset, table: Table): string {
  const hasIds = dataset.workload.style === "ids";
  const rows = dataset.labels.map((label, row) => {
    const [id, name, email, quantity, price, active, createdAt, ...parentIds] = dataset.cells(table, row);
    const references = dataset.parentRows(table, row).flatMap((parent, index) => {
      if (parent === undefined) return [];
      return hasIds
        ? `${REFERENCES[index]}_id: ${parentIds[index]}`
        : `${REFERENCES[index]}: ${dataset.labels[parent]}`;
    });
    const values = Object.entries({ name, email, quantity, price, active: active === "1", created_at: createdAt });
    const lines = [...(hasIds ? [`id: ${id}`] : []), ...values.map((pair) => pair.join(": ")), ...references];
    return `${label}:\n  ${lines.join("\n  ")}\n`;
  });
  return (dataset.workload.shape === "chain" ? rows.reverse() : rows).join("");
}

function template({ labels }: Dataset, { name, index }: Table): string {
  const references = `  owner: record_<%= row * 7 % ${labels.length} %>\n  source: record_<%= row * 13 % ${labels.length} %>\n`;
  return `<% ${labels.length}.times do |row| %>
record_<%= row %>:
  name: Item <%= row %> of ${name}, as good as new
  email: buyer.<%= row %>@example.com
  quantity: <%= row % 1000 %>
  price: <%= row % 500 %>.25
  active: <%= row.odd? %>
  created_at: 2026-01-<%= 10 + row % 20 %> 12:30:00
${index === 0 ? "" : references}<% end %>
`;
}
