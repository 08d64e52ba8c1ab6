import { UNKNOWN_DATABASE } from "../../model/catalog.ts";
import { closingParenthesis, isOneOf, nameOf, type Token, tokenize } from "../script/tokens.ts";
import { MYSQL_SYNTAX } from "./script-syntax.ts";

/** Storage engines that pass rows on to other tables. */
export const PASSES_ROWS_ON = /^(MRG_MYISAM|FEDERATED|CONNECT|SPIDER)$/i;

/** The other databases in which such a table keeps its rows, read from its CREATE TABLE. */
export function databasesBehind(engine: string, definition: string): string[] {
  const tokens = tokenize(definition, MYSQL_SYNTAX);
  const options = tokens.slice(closingParenthesis(tokens, 0) + 1);
  const option = (name: string): string | undefined => optionValue(options, name);
  if (/^MRG/i.test(engine)) {
    // The tables of a UNION are written with their database only where it is another one.
    return [...new Set(options.filter((_, index) => isOneOf(options[index + 1], ".")).map(nameOf))];
  }
  const inUrl = /^\w+:\/\/.*@[^/]*\/([^/]+)/s.exec(option("CONNECTION") ?? "")?.[1];
  const inComment = /\bdatabase\s+"([^"]+)"/.exec(option("COMMENT") ?? "")?.[1];
  return [option("DBNAME") ?? option("REMOTE_DATABASE") ?? inUrl ?? inComment ?? UNKNOWN_DATABASE];
}

function optionValue(options: readonly Token[], name: string): string | undefined {
  const index = options.findIndex((token, at) => nameOf(token).toUpperCase() === name && isOneOf(options[at + 1], "="));
  const value = index < 0 ? undefined : options[index + 2];
  return value && nameOf(value);
}
