import type { FixtureFormat } from "../format.ts";

export const csv: FixtureFormat = {
  extensions: [".csv", ".tsv"],
  takesTemplates: false,
  read: async (input) => [(await import("./csv.ts")).readCsv(input)],
};
