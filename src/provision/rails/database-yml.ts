import { at, certain } from "../../base/certain.ts";
import type { Host } from "../../base/host.ts";
import { FixloadError } from "../../findings/error.ts";
import { type Finding, finding } from "../../findings/finding.ts";
import type { Source } from "../../findings/source.ts";
import { isNull, type Mapping, type Node } from "../../model/node.ts";
import { holdsStandIn } from "../../model/stand-in.ts";
import type { Settings } from "../../options/settings.ts";
import { isTemplate, type RenderedText } from "../../templates/rendering.ts";
import { ReadError } from "../../text/read-error.ts";
import { parseYaml } from "../../text/yaml/parse.ts";

/** One database of a Rails database.yml. */
export interface DatabaseConfig {
  /** Its keys that have a scalar other than null. */
  readonly values: Readonly<Record<string, string>>;
  fault(message: string, help?: string): FixloadError;
}

export async function render(source: Source, settings: Settings, host: Host): Promise<RenderedText> {
  if (!isTemplate(source.text)) return asWritten(source.text);
  const { renderTemplates } = await import("../../templates/erb/render.ts");
  const rendering = at(await renderTemplates([source], settings, host), 0);
  if ("failure" in rendering) throw withoutExcerpt(rendering.failure);
  if (rendering.isIncomplete) throw withoutExcerpt(certain(rendering.findings?.[0], "the finding about a template"));
  return rendering;
}

export function asWritten(text: string): RenderedText {
  return { text, sourceOffset: (offset) => offset };
}

/** The keys that say nothing about where a database is, or how to log in to it. */
const TUNING = /pool|connections|timeout|frequency/;

/** Like `findDatabase`, but it refuses a database with a value that only the application can compute. */
export function selectDatabase(source: Source, rendered: RenderedText, selector: string): DatabaseConfig {
  const config = findDatabase(source, rendered, selector);
  const [key] = Object.entries(config.values).find(([name, text]) => holdsStandIn(text) && !TUNING.test(name)) ?? [];
  if (key === undefined) return config;
  const help =
    "Give the database's URL as `database`, or set `ruby` to the application's own, such as `bin/rails runner`.";
  throw config.fault(`only the application can compute the ${key} of this database`, help);
}

/** `selector` is an environment, or `environment.name` where it has several databases. */
export function findDatabase(source: Source, rendered: RenderedText, selector: string): DatabaseConfig {
  const faultAt = (offset: number, message: string, help?: string): FixloadError =>
    withoutExcerpt(finding("invalid-config", message, source.place(rendered.sourceOffset(offset)), { help }));
  const child = (parent: Node | undefined, name: string, what: string): Node => {
    const entries = parent?.kind === "mapping" ? parent.entries : [];
    const found = entries.find(({ key }) => key.text === name);
    if (found !== undefined) return found.value;
    const names = entries.map(({ key }) => key.text).join(", ") || "none";
    const help = `It has: ${names}. Choose one as FILE#environment or FILE#environment.database.`;
    throw faultAt(parent?.start ?? 0, `${source.name} has no ${what} "${name}"`, help);
  };
  let root: Node | undefined;
  try {
    root = parseYaml(rendered.text);
  } catch (error) {
    throw error instanceof ReadError ? faultAt(error.offset, error.message, error.help) : error;
  }
  const [environment = "", name] = selector.split(".");
  let node = child(root, environment, "environment");
  if (isSeveral(node)) node = child(node, name ?? mainDatabase(node), "database");
  else if (name !== undefined && name !== "primary")
    throw faultAt(node.start, `the environment ${environment} has only one database`);
  return {
    values: node.kind === "scalar" ? { url: node.text } : scalarsOf(node),
    fault: (message, help) => faultAt(node.start, message, help),
  };
}

function isSeveral(node: Node): node is Mapping {
  return (
    node.kind === "mapping" && node.entries.length > 0 && node.entries.every(({ value }) => value.kind === "mapping")
  );
}

function mainDatabase({ entries }: Mapping): string {
  const names = entries.filter(({ value }) => scalarsOf(value).replica !== "true").map(({ key }) => key.text);
  return names.includes("primary") ? "primary" : (names[0] ?? "primary");
}

function scalarsOf(node: Node): Record<string, string> {
  const entries = node.kind === "mapping" ? node.entries : [];
  return Object.fromEntries(
    entries.flatMap(({ key, value }) => (value.kind === "scalar" && !isNull(value) ? [[key.text, value.text]] : [])),
  );
}

/** An error that stops the run, and does not show the line, since that may hold a password. */
function withoutExcerpt({ excerpt: _excerpt, related: _related, ...rest }: Finding): FixloadError {
  return new FixloadError([{ ...rest, severity: "error" }]);
}
