import * as prism from "@ruby/prism/src/nodes.js";
import type { RubyFile } from "../../../text/ruby/parser.ts";
import { constantPathOf } from "../../../text/ruby/syntax.ts";
import { type Change, changesOf, isOneOf, localsOf } from "./changes.ts";
import { fullName, isDeclaring, openedBy, type Statement } from "./outline.ts";

/** Tells the statements that define or change something that a template has asked for. */
export type Concern = (statement: Statement, file: RubyFile) => boolean;

const MIXING = /^(?:include|prepend|extend)$/;
const RAILS_CONFIG = /^(?:self|app|Rails|Rails\.application|(?:\w+::)*Application)\.config(?:uration)?\./;

/** The statements that define, reopen or configure one of these constants. A top-level method belongs to Object. */
export function concernsConstants(names: readonly string[]): Concern {
  return (statement, file) => {
    const { node, module } = statement;
    const isNamed = (written: string | undefined): boolean =>
      written !== undefined && modulesAround(module).some((around) => names.includes(fullName(around, written)));
    const opened = openedBy(statement);
    if (opened !== undefined) return names.includes(opened);
    if (node instanceof prism.DefNode) {
      return node.receiver === null
        ? module === "" && names.includes("Object")
        : isNamed(constantPathOf(node.receiver));
    }
    const isDeclaration = node instanceof prism.CallNode && (isDeclaring(node) || MIXING.test(node.name));
    if (isDeclaration && isNamed(constantPathOf(node.receiver))) return true;
    return ownChanges(statement, file).some(({ kind, text }) =>
      kind === "assigned constant" ? names.includes(fullName(module, text)) : isNamed(text.split(".")[0]),
    );
  };
}

/** The statements that set `config.NAME`, or something under it. */
export function concernsSetting(name: string): Concern {
  return (statement, file) =>
    ownChanges(statement, file).some(
      ({ text }) => RAILS_CONFIG.test(text) && `${text.replace(RAILS_CONFIG, "")}.`.startsWith(`${name}.`),
    );
}

/** The statements that add methods for all templates. */
export const concernsTemplates: Concern = ({ node }, file) =>
  node instanceof prism.CallNode && node.receiver !== null && /context_class$/.test(file.slice(node.receiver.location));

/**
 * The statements of a file that must run for one concern: those that have it, the ones around them, and the earlier
 * ones that they depend on. The rest of an initializer or a test helper is none of a template's business.
 */
export function selectStatements(statements: readonly Statement[], file: RubyFile, concern: Concern): Set<Statement> {
  const selected = new Set<Statement>();
  const selectWhole = (statement: Statement): void => {
    selected.add(statement);
    // The application's class holds all of its settings, and each is run when it is read.
    if (!isApplicationClass(statement.node)) statement.inner.forEach(selectWhole);
  };
  // Returns the local variables that the selected statements use, or undefined if none is selected.
  const selectAmong = (siblings: readonly Statement[]): Set<string> | undefined => {
    let locals: Set<string> | undefined;
    for (const statement of siblings.toReversed()) {
      const { node, inner } = statement;
      const isNeeded = locals !== undefined && isPreparation(statement, locals);
      if (isNeeded || concern(statement, file)) selectWhole(statement);
      else if (selectAmong(inner) !== undefined) selected.add(statement);
      else continue;
      locals = new Set([...(locals ?? []), ...localsOf(node)]);
    }
    return locals;
  };
  selectAmong(statements);
  return selected;
}

/** Whether later statements that use these variables may depend on this one. */
function isPreparation({ node, module }: Statement, locals: ReadonlySet<string>): boolean {
  if (node instanceof prism.DefNode) return module === "" || node.receiver !== null;
  if (node instanceof prism.CallNode && node.name === "require") return true;
  return localsOf(node).some((name) => locals.has(name));
}

/** A statement with a body changes nothing by itself. */
function ownChanges({ node, inner }: Statement, file: RubyFile): Change[] {
  return inner.length > 0 ? [] : changesOf(node, file);
}

/** A module and those around it, down to the top level. */
function modulesAround(module: string): string[] {
  const names = module.split("::");
  return [...names.map((_, index) => names.slice(0, index + 1).join("::")), ""];
}

function isApplicationClass(node: prism.Node): boolean {
  return (
    isOneOf(node, [prism.ClassNode]) && /^(?:::)?Rails::Application$/.test(String(constantPathOf(node.superclass)))
  );
}
