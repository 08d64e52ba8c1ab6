import * as prism from "@ruby/prism/src/nodes.js";
import type { RubyFile } from "../../../text/ruby/parser.ts";
import { argumentsOf } from "../../../text/ruby/syntax.ts";
import { changesOf } from "./changes.ts";
import { Insertions } from "./insertions.ts";

/**
 * Rewrites the Ruby that ruby/template.rb made of a template, so that it goes on past a statement that needs the
 * application. The statement's variables become unknown, and `_fixload.recover` is told which pieces it would have
 * written.
 */
export function guardTemplate(text: string, file: RubyFile): string {
  const code = new Insertions(text);
  const guardIn = (node: prism.Node): void => {
    for (const child of node.compactChildNodes()) {
      const pieces = piecesWrittenBy(child, file);
      if (node instanceof prism.StatementsNode) {
        const variables = changesOf(child, file).flatMap(({ kind, text }) => (kind === "variable" ? `${text} = ` : []));
        const recovery = `${variables.join("")}_fixload.recover($!, _erbout, [${pieces}])`;
        code.wrap(child, "begin; ", `; rescue ::Exception; ${recovery}; end`);
      }
      if (pieces.length > 0 && !isWrite(child, file)) guardIn(child);
    }
  };
  if (file.body !== null) guardIn(file.body);
  return String(code);
}

function piecesWrittenBy(node: prism.Node, file: RubyFile): string[] {
  if (!isWrite(node, file)) return node.compactChildNodes().flatMap((child) => piecesWrittenBy(child, file));
  return argumentsOf(node as prism.CallNode)
    .slice(1, 2)
    .map(({ location }) => file.slice(location));
}

function isWrite(node: prism.Node, file: RubyFile): boolean {
  if (!(node instanceof prism.CallNode) || node.name !== "write" || node.receiver === null) return false;
  return file.slice(node.receiver.location) === "_fixload";
}
