import type { Finding } from "../findings/finding.ts";
import type { Fixture, Loader, Origin } from "../model/fixture.ts";
import type { KnownNames } from "./context.ts";

/** A file's text after decoding and rendering. */
export interface FixtureText {
  readonly text: string;
  readonly origin: Origin;
  readonly names: KnownNames;
  /** Takes a mistake after which reading can go on. */
  report(found: Finding): void;
  /** To be called now and then in a long file. Front ends keep their memory small when they hear of progress. */
  onProgress(): void;
}

/** A kind of fixture file. Each has a folder here, and a line in registry.ts. */
export interface FixtureFormat {
  /** In lower case, each with its dot. */
  readonly extensions: readonly string[];
  /** Whether its files may be ERB or Go templates. */
  readonly takesTemplates: boolean;
  /** For an extension that other files often have: a folder's files are fixtures only in this loader's projects. */
  readonly belongsTo?: Loader;
  /** The name of the code page that a file declares in its first characters. */
  declaredEncoding?(head: string): string | undefined;
  /** One fixture for each set in the file. Throws ReadError for a mistake that ends the reading. */
  read(input: FixtureText): Promise<Fixture[]>;
}
