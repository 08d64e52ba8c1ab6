import{createRequire as __requireFrom}from"node:module";const require=__requireFrom(import.meta.url);
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __require = /* @__PURE__ */ ((x) => typeof require !== "undefined" ? require : typeof Proxy !== "undefined" ? new Proxy(x, {
  get: (a, b) => (typeof require !== "undefined" ? require : a)[b]
}) : x)(function(x) {
  if (typeof require !== "undefined") return require.apply(this, arguments);
  throw Error('Dynamic require of "' + x + '" is not supported');
});
var __commonJS = (cb, mod) => function __require2() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));

// chunk:./chunk-62NQHEKG.cjs
var require_chunk_62NQHEKG = __commonJS({
  "chunk:./chunk-62NQHEKG.cjs"(exports, module) {
    module.exports = __require("./chunk-62NQHEKG.cjs");
  }
});

// chunk:./chunk-EGWDI4SH.cjs
var require_chunk_EGWDI4SH = __commonJS({
  "chunk:./chunk-EGWDI4SH.cjs"(exports, module) {
    module.exports = __require("./chunk-EGWDI4SH.cjs");
  }
});

// chunk:./chunk-BULAPFMI.cjs
var require_chunk_BULAPFMI = __commonJS({
  "chunk:./chunk-BULAPFMI.cjs"(exports, module) {
    module.exports = __require("./chunk-BULAPFMI.cjs");
  }
});

// chunk:./chunk-T6WQAFDH.cjs
var require_chunk_T6WQAFDH = __commonJS({
  "chunk:./chunk-T6WQAFDH.cjs"(exports, module) {
    module.exports = __require("./chunk-T6WQAFDH.cjs");
  }
});

// chunk:./chunk-M3AGD4QW.cjs
var require_chunk_M3AGD4QW = __commonJS({
  "chunk:./chunk-M3AGD4QW.cjs"(exports, module) {
    module.exports = __require("./chunk-M3AGD4QW.cjs");
  }
});

// chunk:./chunk-PIRHQTI4.cjs
var require_chunk_PIRHQTI4 = __commonJS({
  "chunk:./chunk-PIRHQTI4.cjs"(exports, module) {
    module.exports = __require("./chunk-PIRHQTI4.cjs");
  }
});

// <stdin>
var import_chunk_62NQHEKG = __toESM(require_chunk_62NQHEKG());
var import_chunk_EGWDI4SH = __toESM(require_chunk_EGWDI4SH());
var import_chunk_BULAPFMI = __toESM(require_chunk_BULAPFMI());
var import_chunk_T6WQAFDH = __toESM(require_chunk_T6WQAFDH());
var import_chunk_M3AGD4QW = __toESM(require_chunk_M3AGD4QW());
var import_chunk_PIRHQTI4 = __toESM(require_chunk_PIRHQTI4());
var reap = () => (0, import_chunk_62NQHEKG.removeResource)(JSON.parse((0, import_chunk_M3AGD4QW.at)(process.argv, 2)));
if (process.connected) process.on("disconnect", reap);
else await reap();
