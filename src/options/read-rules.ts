import { isSurvivable, RULES, type Rule, type RuleLevels } from "../findings/rules.ts";
import { choice, type Fields, listed, type Read, record } from "./reader.ts";

type Level = NonNullable<RuleLevels[Rule]>;

const NAMES = Object.keys(RULES) as Rule[];
const anyLevel = choice<Level>(["error", "warning", "off"]);

function levelOf(rule: Rule): Read<Level> {
  return (node, path, reader) => {
    const level = anyLevel(node, path, reader);
    if (level === undefined || level === "error" || isSurvivable(rule)) return level;
    const help = `Remove this entry. The rules that can be lowered are ${listed(NAMES.filter(isSurvivable), "and")}.`;
    return reader.reject(node, `${rule} cannot be "${level}", since no load can go on past it`, help);
  };
}

export const readRules: Read<RuleLevels> = record(
  Object.fromEntries(NAMES.map((rule) => [rule, levelOf(rule)])) as Fields<RuleLevels>,
);
