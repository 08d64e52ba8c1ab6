import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Dataset, REFERENCES, type Table } from "./dataset.ts";

/** Writes fixtures/, ready data in bulk/, and models.json for ActiveRecord. Gives the bytes of YAML. */
export function writeFiles(dataset: Dataset, folder: string): number {
  mkdirSync(join(folder, "fixtures"), { recursive: true });
  mkdirSync(join(folder, "bulk"));
  let bytes = 0;
  for (const table of dataset.tables) {
    const yaml = dataset.workload.style === "erb" ? template(dataset, table) : fixture(dataset, table);
    const lines = dataset.labels.map((_, row) => dataset.cells(table, row).map((cell) => cell ?? "\\N"));
    writeFileSync(join(folder, "fixtures", `${table.name}.yml`), yaml);
    writeFileSync(join(folder, "bulk", `${table.name}.tsv`), lines.map((cells) => `${cells.join("\t")}\n`).join(""));
    bytes += yaml.length;
  }
  const models = Object.fromEntries(dataset.tables.map(({ name, parents }) => [name, parents]));
  writeFileSync(join(folder, "models.json"), JSON.stringify(models));
  return bytes;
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
