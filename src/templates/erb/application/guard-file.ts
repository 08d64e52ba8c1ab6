import * as prism from "@ruby/prism/src/nodes.js";
import { certain } from "../../../base/certain.ts";
import type { RubyFile } from "../../../text/ruby/parser.ts";
import { constantPathOf } from "../../../text/ruby/syntax.ts";
import { type Change, changesOf, isOneOf, localsOf } from "./changes.ts";
import { Insertions } from "./insertions.ts";
import type { Statement } from "./outline.ts";

/** Rails' declarations that give a model no constant or class method. Their arguments would load other files. */
const IRRELEVANT_MACRO =
  /^(?:validate\w*|(?:before|after|around)_\w+|belongs_to|has_(?:one|many|and_belongs|rich)\w*|default_scope|accepts_nested_attributes_for|attr_readonly|(?:alias_)?attribute|serialize|store\w*|encrypts|normalizes|broadcasts\w*|\w+_abstract_class)$/;
const REQUIRE = /^require(?:_relative|_dependency)?$/;

/**
 * Rewrites a file of the application so that it loads without Rails and without its gems. A statement that fails is
 * skipped, and all that it would have changed becomes unknown. ruby/application/skipped.rb is called for that.
 * The statements for which `isWanted` is false do not run.
 */
export function guardFile(
  text: string,
  file: RubyFile,
  statements: readonly Statement[],
  isWanted: (statement: Statement) => boolean = () => true,
): string {
  const code = new Insertions(text);
  const guardAll = (siblings: readonly Statement[]): void => {
    for (const statement of siblings) {
      if (isWanted(statement)) {
        guard(statement, file, code);
        guardAll(statement.inner);
      } else code.wrap(statement.node, "begin; ", "; end if false");
    }
  };
  guardAll(statements);
  if (file.body !== null) guardExpressions(file.body, code);
  return String(code);
}

function guard({ node, inner }: Statement, file: RubyFile, code: Insertions): void {
  // Each statement of a body checks its own variables.
  const head = isOneOf(node, [prism.IfNode, prism.UnlessNode]) ? node.predicate : inner.length > 0 ? null : node;
  const locals = head === null ? [] : localsOf(head).filter((name) => !isAssignedBy(node, name));
  const check = locals.length > 0 ? `::Fixload::Unknown.refuse_locals(binding, %i[${locals.join(" ")}]); ` : "";
  const forgetting = [...new Set(changesOf(node, file).map(forget))].map(
    (line) => `; ::Fixload::Skipped.attempt { ${line} }`,
  );
  const recovery = `_unknown = ::Fixload::Skipped.statement($!, self)${forgetting.join("")}`;
  code.wrap(node, `begin; ${check}`, `; rescue ::Exception; ${recovery}; end`);

  if (isOneOf(node, [prism.ClassNode, prism.ModuleNode])) watchModule(node, code);
  if (callsOwn(node, IRRELEVANT_MACRO)) code.wrap(node, "begin; ", `; end if respond_to?(:${node.name}, true)`);
}

function isAssignedBy(node: prism.Node, name: string): boolean {
  return node instanceof prism.LocalVariableWriteNode && node.name === name && !localsOf(node.value).includes(name);
}

/** The Ruby that makes something unknown. */
function forget({ kind, text }: Change): string {
  if (kind === "variable" || kind === "attribute") return `${text} = _unknown`;
  const [, owner, name] = certain(/^(?:(.*)::)?([^:]+)$/.exec(text) ?? undefined, "the name of a constant");
  const nesting = kind === "assigned constant" ? "::Module.nesting.first(1)" : "::Module.nesting";
  const owners = owner === undefined ? nesting : `[${owner}]`;
  return `::Fixload::Skipped.constant(_unknown, ${owners}, :${name}, assigned: ${kind === "assigned constant"})`;
}

function watchModule(node: prism.ClassNode | prism.ModuleNode, code: Insertions): void {
  const superclass = node instanceof prism.ClassNode ? node.superclass : null;
  code.wrap(superclass ?? node.constantPath, "", "; ::Fixload::Loader.open(self);");
  if (superclass) code.wrap(superclass, "(begin; ", "; rescue ::Exception; ::Fixload::Skipped.superclass($!); end)");
  code.wrap({ location: node.endKeywordLoc }, "; ::Fixload::Loader.close(self); ");
}

/** What needs care wherever it stands, in methods too. */
function guardExpressions(node: prism.Node, code: Insertions): void {
  if (callsOwn(node, REQUIRE) && node.arguments_ !== null) code.wrap(node, "::Fixload::Requires.");
  // In the application `defined?(Sidekiq)` would be true, so it must not just be false here.
  const name = node instanceof prism.DefinedNode ? constantPathOf(node.value) : undefined;
  if (name !== undefined) code.wrap(node, `(::Fixload::Constants.try { ${name} }; `, ")");
  // A missing class in a `rescue` would hide the error that is passing through.
  const rescued = node instanceof prism.RescueNode ? node.exceptions.filter(constantPathOf) : [];
  for (const type of rescued) code.wrap(type, "::Fixload::Constants.error_class { ", " }");
  for (const child of node.compactChildNodes()) guardExpressions(child, code);
}

function callsOwn(node: prism.Node, name: RegExp): node is prism.CallNode {
  return node instanceof prism.CallNode && node.receiver === null && name.test(node.name);
}
