"use strict";const __fileUrl=require("node:url").pathToFileURL(__filename).href;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  components: () => components,
  graphOf: () => graphOf,
  inDependencyOrder: () => inDependencyOrder,
  targetsOf: () => targetsOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
function graphOf(size, forEachEdge) {
  const starts = new Int32Array(size + 1);
  forEachEdge((from) => {
    starts[from + 1] = (0, import_chunk_M3AGD4QW.at)(starts, from + 1) + 1;
  });
  for (let node = 0; node < size; node++) starts[node + 1] = (0, import_chunk_M3AGD4QW.at)(starts, node + 1) + (0, import_chunk_M3AGD4QW.at)(starts, node);
  const targets = new Int32Array((0, import_chunk_M3AGD4QW.at)(starts, size));
  const next = starts.slice();
  forEachEdge((from, to) => {
    const free = (0, import_chunk_M3AGD4QW.at)(next, from);
    targets[free] = to;
    next[from] = free + 1;
  });
  return { size, starts, targets };
}
function targetsOf({ starts, targets }, node) {
  return targets.subarray(starts[node], starts[node + 1]);
}
function components({ size, starts, targets }) {
  const of = new Int32Array(size).fill(-1);
  const sizes = [];
  const visited = new Int32Array(size);
  const lowest = new Int32Array(size);
  const nextEdge = starts.slice();
  const path = [];
  const open = [];
  let clock = 0;
  const enter = (node) => {
    visited[node] = lowest[node] = ++clock;
    path.push(node);
    open.push(node);
  };
  for (let root = 0; root < size; root++) {
    if (visited[root] === 0) enter(root);
    for (let node = path.at(-1); node !== void 0; node = path.at(-1)) {
      const edge = (0, import_chunk_M3AGD4QW.at)(nextEdge, node);
      if (edge < (0, import_chunk_M3AGD4QW.at)(starts, node + 1)) {
        nextEdge[node] = edge + 1;
        const target = (0, import_chunk_M3AGD4QW.at)(targets, edge);
        if (visited[target] === 0) enter(target);
        else if (of[target] === -1) lowest[node] = Math.min((0, import_chunk_M3AGD4QW.at)(lowest, node), (0, import_chunk_M3AGD4QW.at)(visited, target));
        continue;
      }
      path.pop();
      const caller = path.at(-1);
      if (caller !== void 0) lowest[caller] = Math.min((0, import_chunk_M3AGD4QW.at)(lowest, caller), (0, import_chunk_M3AGD4QW.at)(lowest, node));
      if (lowest[node] !== visited[node]) continue;
      const members = open.splice(open.lastIndexOf(node));
      for (const member of members) of[member] = sizes.length;
      sizes.push(members.length);
    }
  }
  return { of, sizes };
}
function inDependencyOrder(items, needs) {
  const numbers = new Map(items.map((item, number) => [item, number]));
  const edges = items.map((item) => [...needs(item)].flatMap((needed) => numbers.get(needed) ?? []));
  const found = components(
    graphOf(items.length, (add) => {
      for (const [from, targets] of edges.entries()) for (const to of targets) add(from, to);
    })
  );
  const groups = found.sizes.map(() => []);
  for (const [number, item] of items.entries()) (0, import_chunk_M3AGD4QW.at)(groups, (0, import_chunk_M3AGD4QW.at)(found.of, number)).push(item);
  return groups;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  components,
  graphOf,
  inDependencyOrder,
  targetsOf
});
module.exports={__esModule:true,...module.exports};
