import * as prism from "@ruby/prism/src/nodes.js";
import type { RubyFile } from "../../text/ruby/parser.ts";
import { argumentsOf, blockOf, constantPathOf } from "../../text/ruby/syntax.ts";
import { sentCall } from "../ruby/call.ts";
import { type Code, collectBody, type Definition, fullName } from "./definition.ts";
import type { Namespace } from "./namespace.ts";

const MIXING = ["include", "prepend", "extend"];
const REOPENING = ["class_eval", "class_exec", "module_eval"];

/** The class in which each block of `ActiveSupport.on_load` runs. */
const LOAD_HOOKS = new Map([
  ["active_record", "ActiveRecord::Base"],
  ["active_storage_blob", "ActiveStorage::Blob"],
  ["active_storage_attachment", "ActiveStorage::Attachment"],
  ["active_storage_variant_record", "ActiveStorage::VariantRecord"],
  ["action_text_rich_text", "ActionText::RichText"],
  ["action_mailbox_inbound_email", "ActionMailbox::InboundEmail"],
]);

/**
 * Adds to each class what a file does to it from outside, as an initializer does with `Post.include Flagging`,
 * `Post.class_eval` or `ActiveSupport.on_load`. Code in a method is passed over, since nothing says that it is called.
 */
export function applyPatches(file: RubyFile, namespace: Namespace): void {
  const visit = (node: prism.Node | null, nesting: readonly string[]): void => {
    if (node === null || node instanceof prism.DefNode) return;
    if (node instanceof prism.ClassNode || node instanceof prism.ModuleNode) {
      const path = constantPathOf(node.constantPath);
      if (path !== undefined) visit(node.body, [fullName(path, nesting), ...nesting]);
      return;
    }
    if (node instanceof prism.CallNode) applyPatch({ node, file, nesting }, namespace);
    for (const child of node.compactChildNodes()) visit(child, nesting);
  };
  visit(file.body, []);
}

function applyPatch(code: Code<prism.CallNode>, namespace: Namespace): void {
  const { node, nesting } = code;
  const { name } = sentCall(node);
  const [first = null] = argumentsOf(node);
  const named = (constant: prism.Node | null): Definition | undefined => {
    const path = constantPathOf(constant);
    return path === undefined ? undefined : namespace.findNear(path, nesting);
  };
  const reopen = (owner: Definition | undefined): void => {
    const body = blockOf(node)?.body;
    if (owner && body) collectBody({ ...code, node: body }, owner, (other) => namespace.open(other));
  };
  if (MIXING.includes(name)) named(node.receiver)?.statements.push(code);
  else if (REOPENING.includes(name)) reopen(named(node.receiver));
  else if (name === "on_load" && first instanceof prism.SymbolNode) {
    const className = LOAD_HOOKS.get(first.unescaped.value);
    if (className !== undefined) reopen(namespace.find(className));
  } else if (name === "isolate_namespace") {
    const module = named(first);
    if (module) module.isIsolated = true;
  }
}
