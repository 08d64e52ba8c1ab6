import type { FixtureFormat } from "../format.ts";

/** DBUnit's flat XML. */
export const xml: FixtureFormat = {
  extensions: [".xml"],
  takesTemplates: false,
  belongsTo: "dbunit",
  // Unicode is told by the bytes, which are right even where an editor has left the declaration behind.
  declaredEncoding: (head) => /^\s*<\?xml\s[^>]*?encoding\s*=\s*["'](?!utf-?\d)([^"']+)["']/i.exec(head)?.[1],
  read: async (input) => (await import("./dataset.ts")).readDataset(input),
};
