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

// chunk:./chunk-F2KQNYV7.cjs
var require_chunk_F2KQNYV7 = __commonJS({
  "chunk:./chunk-F2KQNYV7.cjs"(exports, module) {
    module.exports = __require("./chunk-F2KQNYV7.cjs");
  }
});

// chunk:./chunk-IXRY773D.cjs
var require_chunk_IXRY773D = __commonJS({
  "chunk:./chunk-IXRY773D.cjs"(exports, module) {
    module.exports = __require("./chunk-IXRY773D.cjs");
  }
});

// chunk:./chunk-JXRRXEHN.cjs
var require_chunk_JXRRXEHN = __commonJS({
  "chunk:./chunk-JXRRXEHN.cjs"(exports, module) {
    module.exports = __require("./chunk-JXRRXEHN.cjs");
  }
});

// chunk:./chunk-WUBOPGJS.cjs
var require_chunk_WUBOPGJS = __commonJS({
  "chunk:./chunk-WUBOPGJS.cjs"(exports, module) {
    module.exports = __require("./chunk-WUBOPGJS.cjs");
  }
});

// chunk:./chunk-6NG73J37.cjs
var require_chunk_6NG73J37 = __commonJS({
  "chunk:./chunk-6NG73J37.cjs"(exports, module) {
    module.exports = __require("./chunk-6NG73J37.cjs");
  }
});

// chunk:./chunk-CNON7MKE.cjs
var require_chunk_CNON7MKE = __commonJS({
  "chunk:./chunk-CNON7MKE.cjs"(exports, module) {
    module.exports = __require("./chunk-CNON7MKE.cjs");
  }
});

// chunk:./chunk-YGYUB52D.cjs
var require_chunk_YGYUB52D = __commonJS({
  "chunk:./chunk-YGYUB52D.cjs"(exports, module) {
    module.exports = __require("./chunk-YGYUB52D.cjs");
  }
});

// chunk:./chunk-T76FWPP5.cjs
var require_chunk_T76FWPP5 = __commonJS({
  "chunk:./chunk-T76FWPP5.cjs"(exports, module) {
    module.exports = __require("./chunk-T76FWPP5.cjs");
  }
});

// chunk:./chunk-VTBBTAIB.cjs
var require_chunk_VTBBTAIB = __commonJS({
  "chunk:./chunk-VTBBTAIB.cjs"(exports, module) {
    module.exports = __require("./chunk-VTBBTAIB.cjs");
  }
});

// chunk:./chunk-ABUWII6Y.cjs
var require_chunk_ABUWII6Y = __commonJS({
  "chunk:./chunk-ABUWII6Y.cjs"(exports, module) {
    module.exports = __require("./chunk-ABUWII6Y.cjs");
  }
});

// chunk:./chunk-H7W4CBSP.cjs
var require_chunk_H7W4CBSP = __commonJS({
  "chunk:./chunk-H7W4CBSP.cjs"(exports, module) {
    module.exports = __require("./chunk-H7W4CBSP.cjs");
  }
});

// chunk:./chunk-KLK6QTBJ.cjs
var require_chunk_KLK6QTBJ = __commonJS({
  "chunk:./chunk-KLK6QTBJ.cjs"(exports, module) {
    module.exports = __require("./chunk-KLK6QTBJ.cjs");
  }
});

// chunk:./chunk-35BWRDSC.cjs
var require_chunk_35BWRDSC = __commonJS({
  "chunk:./chunk-35BWRDSC.cjs"(exports, module) {
    module.exports = __require("./chunk-35BWRDSC.cjs");
  }
});

// chunk:./chunk-NCDRC2TE.cjs
var require_chunk_NCDRC2TE = __commonJS({
  "chunk:./chunk-NCDRC2TE.cjs"(exports, module) {
    module.exports = __require("./chunk-NCDRC2TE.cjs");
  }
});

// chunk:./chunk-5NS65Q7J.cjs
var require_chunk_5NS65Q7J = __commonJS({
  "chunk:./chunk-5NS65Q7J.cjs"(exports, module) {
    module.exports = __require("./chunk-5NS65Q7J.cjs");
  }
});

// chunk:./chunk-FPI3OV7Z.cjs
var require_chunk_FPI3OV7Z = __commonJS({
  "chunk:./chunk-FPI3OV7Z.cjs"(exports, module) {
    module.exports = __require("./chunk-FPI3OV7Z.cjs");
  }
});

// chunk:./chunk-R7BN3LRI.cjs
var require_chunk_R7BN3LRI = __commonJS({
  "chunk:./chunk-R7BN3LRI.cjs"(exports, module) {
    module.exports = __require("./chunk-R7BN3LRI.cjs");
  }
});

// chunk:./chunk-WRGAMPFY.cjs
var require_chunk_WRGAMPFY = __commonJS({
  "chunk:./chunk-WRGAMPFY.cjs"(exports, module) {
    module.exports = __require("./chunk-WRGAMPFY.cjs");
  }
});

// chunk:./chunk-YG3SCVMH.cjs
var require_chunk_YG3SCVMH = __commonJS({
  "chunk:./chunk-YG3SCVMH.cjs"(exports, module) {
    module.exports = __require("./chunk-YG3SCVMH.cjs");
  }
});

// chunk:./chunk-CRVGALQX.cjs
var require_chunk_CRVGALQX = __commonJS({
  "chunk:./chunk-CRVGALQX.cjs"(exports, module) {
    module.exports = __require("./chunk-CRVGALQX.cjs");
  }
});

// chunk:./chunk-PBM7D4AE.cjs
var require_chunk_PBM7D4AE = __commonJS({
  "chunk:./chunk-PBM7D4AE.cjs"(exports, module) {
    module.exports = __require("./chunk-PBM7D4AE.cjs");
  }
});

// chunk:./chunk-O5NIEOPV.cjs
var require_chunk_O5NIEOPV = __commonJS({
  "chunk:./chunk-O5NIEOPV.cjs"(exports, module) {
    module.exports = __require("./chunk-O5NIEOPV.cjs");
  }
});

// chunk:./chunk-QBJ7CVAJ.cjs
var require_chunk_QBJ7CVAJ = __commonJS({
  "chunk:./chunk-QBJ7CVAJ.cjs"(exports, module) {
    module.exports = __require("./chunk-QBJ7CVAJ.cjs");
  }
});

// chunk:./chunk-O7MKAKBZ.cjs
var require_chunk_O7MKAKBZ = __commonJS({
  "chunk:./chunk-O7MKAKBZ.cjs"(exports, module) {
    module.exports = __require("./chunk-O7MKAKBZ.cjs");
  }
});

// chunk:./chunk-E54W2VQV.cjs
var require_chunk_E54W2VQV = __commonJS({
  "chunk:./chunk-E54W2VQV.cjs"(exports, module) {
    module.exports = __require("./chunk-E54W2VQV.cjs");
  }
});

// chunk:./chunk-WV3QSUBM.cjs
var require_chunk_WV3QSUBM = __commonJS({
  "chunk:./chunk-WV3QSUBM.cjs"(exports, module) {
    module.exports = __require("./chunk-WV3QSUBM.cjs");
  }
});

// chunk:./chunk-HNK326GF.cjs
var require_chunk_HNK326GF = __commonJS({
  "chunk:./chunk-HNK326GF.cjs"(exports, module) {
    module.exports = __require("./chunk-HNK326GF.cjs");
  }
});

// chunk:./chunk-WXL26IY4.cjs
var require_chunk_WXL26IY4 = __commonJS({
  "chunk:./chunk-WXL26IY4.cjs"(exports, module) {
    module.exports = __require("./chunk-WXL26IY4.cjs");
  }
});

// chunk:./chunk-PJ4TA3PI.cjs
var require_chunk_PJ4TA3PI = __commonJS({
  "chunk:./chunk-PJ4TA3PI.cjs"(exports, module) {
    module.exports = __require("./chunk-PJ4TA3PI.cjs");
  }
});

// chunk:./chunk-Q5E2N5NW.cjs
var require_chunk_Q5E2N5NW = __commonJS({
  "chunk:./chunk-Q5E2N5NW.cjs"(exports, module) {
    module.exports = __require("./chunk-Q5E2N5NW.cjs");
  }
});

// chunk:./chunk-DUW5RP2P.cjs
var require_chunk_DUW5RP2P = __commonJS({
  "chunk:./chunk-DUW5RP2P.cjs"(exports, module) {
    module.exports = __require("./chunk-DUW5RP2P.cjs");
  }
});

// chunk:./chunk-R4VCZMTF.cjs
var require_chunk_R4VCZMTF = __commonJS({
  "chunk:./chunk-R4VCZMTF.cjs"(exports, module) {
    module.exports = __require("./chunk-R4VCZMTF.cjs");
  }
});

// chunk:./chunk-DSHGEGDV.cjs
var require_chunk_DSHGEGDV = __commonJS({
  "chunk:./chunk-DSHGEGDV.cjs"(exports, module) {
    module.exports = __require("./chunk-DSHGEGDV.cjs");
  }
});

// chunk:./chunk-KGPOZ6S3.cjs
var require_chunk_KGPOZ6S3 = __commonJS({
  "chunk:./chunk-KGPOZ6S3.cjs"(exports, module) {
    module.exports = __require("./chunk-KGPOZ6S3.cjs");
  }
});

// chunk:./chunk-S5KIZF25.cjs
var require_chunk_S5KIZF25 = __commonJS({
  "chunk:./chunk-S5KIZF25.cjs"(exports, module) {
    module.exports = __require("./chunk-S5KIZF25.cjs");
  }
});

// chunk:./chunk-YBCJIXWN.cjs
var require_chunk_YBCJIXWN = __commonJS({
  "chunk:./chunk-YBCJIXWN.cjs"(exports, module) {
    module.exports = __require("./chunk-YBCJIXWN.cjs");
  }
});

// chunk:./chunk-RSHF6SOR.cjs
var require_chunk_RSHF6SOR = __commonJS({
  "chunk:./chunk-RSHF6SOR.cjs"(exports, module) {
    module.exports = __require("./chunk-RSHF6SOR.cjs");
  }
});

// chunk:./chunk-Y6KEPDHZ.cjs
var require_chunk_Y6KEPDHZ = __commonJS({
  "chunk:./chunk-Y6KEPDHZ.cjs"(exports, module) {
    module.exports = __require("./chunk-Y6KEPDHZ.cjs");
  }
});

// chunk:./chunk-PWP3EM66.cjs
var require_chunk_PWP3EM66 = __commonJS({
  "chunk:./chunk-PWP3EM66.cjs"(exports, module) {
    module.exports = __require("./chunk-PWP3EM66.cjs");
  }
});

// chunk:./chunk-Y7WMUTJL.cjs
var require_chunk_Y7WMUTJL = __commonJS({
  "chunk:./chunk-Y7WMUTJL.cjs"(exports, module) {
    module.exports = __require("./chunk-Y7WMUTJL.cjs");
  }
});

// chunk:./chunk-LF4M6TDD.cjs
var require_chunk_LF4M6TDD = __commonJS({
  "chunk:./chunk-LF4M6TDD.cjs"(exports, module) {
    module.exports = __require("./chunk-LF4M6TDD.cjs");
  }
});

// chunk:./chunk-NDO5QF7Y.cjs
var require_chunk_NDO5QF7Y = __commonJS({
  "chunk:./chunk-NDO5QF7Y.cjs"(exports, module) {
    module.exports = __require("./chunk-NDO5QF7Y.cjs");
  }
});

// chunk:./chunk-3BZFWHXP.cjs
var require_chunk_3BZFWHXP = __commonJS({
  "chunk:./chunk-3BZFWHXP.cjs"(exports, module) {
    module.exports = __require("./chunk-3BZFWHXP.cjs");
  }
});

// chunk:./chunk-JD26I2L4.cjs
var require_chunk_JD26I2L4 = __commonJS({
  "chunk:./chunk-JD26I2L4.cjs"(exports, module) {
    module.exports = __require("./chunk-JD26I2L4.cjs");
  }
});

// chunk:./chunk-SY4BOU7B.cjs
var require_chunk_SY4BOU7B = __commonJS({
  "chunk:./chunk-SY4BOU7B.cjs"(exports, module) {
    module.exports = __require("./chunk-SY4BOU7B.cjs");
  }
});

// chunk:./chunk-QYAOP6US.cjs
var require_chunk_QYAOP6US = __commonJS({
  "chunk:./chunk-QYAOP6US.cjs"(exports, module) {
    module.exports = __require("./chunk-QYAOP6US.cjs");
  }
});

// chunk:./chunk-LFNTNZHN.cjs
var require_chunk_LFNTNZHN = __commonJS({
  "chunk:./chunk-LFNTNZHN.cjs"(exports, module) {
    module.exports = __require("./chunk-LFNTNZHN.cjs");
  }
});

// chunk:./chunk-XUSQEJS7.cjs
var require_chunk_XUSQEJS7 = __commonJS({
  "chunk:./chunk-XUSQEJS7.cjs"(exports, module) {
    module.exports = __require("./chunk-XUSQEJS7.cjs");
  }
});

// chunk:./chunk-OS4HM3WS.cjs
var require_chunk_OS4HM3WS = __commonJS({
  "chunk:./chunk-OS4HM3WS.cjs"(exports, module) {
    module.exports = __require("./chunk-OS4HM3WS.cjs");
  }
});

// chunk:./chunk-3EYJ7WG5.cjs
var require_chunk_3EYJ7WG5 = __commonJS({
  "chunk:./chunk-3EYJ7WG5.cjs"(exports, module) {
    module.exports = __require("./chunk-3EYJ7WG5.cjs");
  }
});

// chunk:./chunk-ZABRTC2J.cjs
var require_chunk_ZABRTC2J = __commonJS({
  "chunk:./chunk-ZABRTC2J.cjs"(exports, module) {
    module.exports = __require("./chunk-ZABRTC2J.cjs");
  }
});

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

// chunk:./chunk-6XJEUCYD.cjs
var require_chunk_6XJEUCYD = __commonJS({
  "chunk:./chunk-6XJEUCYD.cjs"(exports, module) {
    module.exports = __require("./chunk-6XJEUCYD.cjs");
  }
});

// chunk:./chunk-3BZ6DMHH.cjs
var require_chunk_3BZ6DMHH = __commonJS({
  "chunk:./chunk-3BZ6DMHH.cjs"(exports, module) {
    module.exports = __require("./chunk-3BZ6DMHH.cjs");
  }
});

// chunk:./chunk-WBTGDMXM.cjs
var require_chunk_WBTGDMXM = __commonJS({
  "chunk:./chunk-WBTGDMXM.cjs"(exports, module) {
    module.exports = __require("./chunk-WBTGDMXM.cjs");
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
var import_chunk_F2KQNYV7 = __toESM(require_chunk_F2KQNYV7());
var import_chunk_IXRY773D = __toESM(require_chunk_IXRY773D());
var import_chunk_JXRRXEHN = __toESM(require_chunk_JXRRXEHN());
var import_chunk_WUBOPGJS = __toESM(require_chunk_WUBOPGJS());
var import_chunk_6NG73J37 = __toESM(require_chunk_6NG73J37());
var import_chunk_CNON7MKE = __toESM(require_chunk_CNON7MKE());
var import_chunk_YGYUB52D = __toESM(require_chunk_YGYUB52D());
var import_chunk_T76FWPP5 = __toESM(require_chunk_T76FWPP5());
var import_chunk_VTBBTAIB = __toESM(require_chunk_VTBBTAIB());
var import_chunk_ABUWII6Y = __toESM(require_chunk_ABUWII6Y());
var import_chunk_H7W4CBSP = __toESM(require_chunk_H7W4CBSP());
var import_chunk_KLK6QTBJ = __toESM(require_chunk_KLK6QTBJ());
var import_chunk_35BWRDSC = __toESM(require_chunk_35BWRDSC());
var import_chunk_NCDRC2TE = __toESM(require_chunk_NCDRC2TE());
var import_chunk_5NS65Q7J = __toESM(require_chunk_5NS65Q7J());
var import_chunk_FPI3OV7Z = __toESM(require_chunk_FPI3OV7Z());
var import_chunk_R7BN3LRI = __toESM(require_chunk_R7BN3LRI());
var import_chunk_WRGAMPFY = __toESM(require_chunk_WRGAMPFY());
var import_chunk_YG3SCVMH = __toESM(require_chunk_YG3SCVMH());
var import_chunk_CRVGALQX = __toESM(require_chunk_CRVGALQX());
var import_chunk_PBM7D4AE = __toESM(require_chunk_PBM7D4AE());
var import_chunk_O5NIEOPV = __toESM(require_chunk_O5NIEOPV());
var import_chunk_QBJ7CVAJ = __toESM(require_chunk_QBJ7CVAJ());
var import_chunk_O7MKAKBZ = __toESM(require_chunk_O7MKAKBZ());
var import_chunk_E54W2VQV = __toESM(require_chunk_E54W2VQV());
var import_chunk_WV3QSUBM = __toESM(require_chunk_WV3QSUBM());
var import_chunk_HNK326GF = __toESM(require_chunk_HNK326GF());
var import_chunk_WXL26IY4 = __toESM(require_chunk_WXL26IY4());
var import_chunk_PJ4TA3PI = __toESM(require_chunk_PJ4TA3PI());
var import_chunk_Q5E2N5NW = __toESM(require_chunk_Q5E2N5NW());
var import_chunk_DUW5RP2P = __toESM(require_chunk_DUW5RP2P());
var import_chunk_R4VCZMTF = __toESM(require_chunk_R4VCZMTF());
var import_chunk_DSHGEGDV = __toESM(require_chunk_DSHGEGDV());
var import_chunk_KGPOZ6S3 = __toESM(require_chunk_KGPOZ6S3());
var import_chunk_S5KIZF25 = __toESM(require_chunk_S5KIZF25());
var import_chunk_YBCJIXWN = __toESM(require_chunk_YBCJIXWN());
var import_chunk_RSHF6SOR = __toESM(require_chunk_RSHF6SOR());
var import_chunk_Y6KEPDHZ = __toESM(require_chunk_Y6KEPDHZ());
var import_chunk_PWP3EM66 = __toESM(require_chunk_PWP3EM66());
var import_chunk_Y7WMUTJL = __toESM(require_chunk_Y7WMUTJL());
var import_chunk_LF4M6TDD = __toESM(require_chunk_LF4M6TDD());
var import_chunk_NDO5QF7Y = __toESM(require_chunk_NDO5QF7Y());
var import_chunk_3BZFWHXP = __toESM(require_chunk_3BZFWHXP());
var import_chunk_JD26I2L4 = __toESM(require_chunk_JD26I2L4());
var import_chunk_SY4BOU7B = __toESM(require_chunk_SY4BOU7B());
var import_chunk_QYAOP6US = __toESM(require_chunk_QYAOP6US());
var import_chunk_LFNTNZHN = __toESM(require_chunk_LFNTNZHN());
var import_chunk_XUSQEJS7 = __toESM(require_chunk_XUSQEJS7());
var import_chunk_OS4HM3WS = __toESM(require_chunk_OS4HM3WS());
var import_chunk_3EYJ7WG5 = __toESM(require_chunk_3EYJ7WG5());
var import_chunk_ZABRTC2J = __toESM(require_chunk_ZABRTC2J());
var import_chunk_62NQHEKG = __toESM(require_chunk_62NQHEKG());
var import_chunk_EGWDI4SH = __toESM(require_chunk_EGWDI4SH());
var import_chunk_BULAPFMI = __toESM(require_chunk_BULAPFMI());
var import_chunk_6XJEUCYD = __toESM(require_chunk_6XJEUCYD());
var import_chunk_3BZ6DMHH = __toESM(require_chunk_3BZ6DMHH());
var import_chunk_WBTGDMXM = __toESM(require_chunk_WBTGDMXM());
var import_chunk_T6WQAFDH = __toESM(require_chunk_T6WQAFDH());
var import_chunk_M3AGD4QW = __toESM(require_chunk_M3AGD4QW());
var import_chunk_PIRHQTI4 = __toESM(require_chunk_PIRHQTI4());
import { appendFileSync, mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { randomUUID } from "node:crypto";
var OPTION_INPUTS = import_chunk_35BWRDSC.OPTIONS.filter((option) => !option.isCliOnly);
function readMode() {
  const mode = (0, import_chunk_WUBOPGJS.getInput)("mode") || "load";
  if (mode === "load" || mode === "check" || mode === "verify") return mode;
  throw badInput(`mode cannot be "${mode}"`, "Use load, check or verify.");
}
function readWorkingDirectory() {
  const given = (0, import_chunk_WUBOPGJS.getInput)("working-directory");
  const folder = resolve(process.env.GITHUB_WORKSPACE ?? "", given);
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return folder;
  throw badInput(
    `working-directory "${given}" is not a folder`,
    "Check its name, and that actions/checkout runs first."
  );
}
function readOptions() {
  return Object.fromEntries(OPTION_INPUTS.map(({ key, name }) => [key, (0, import_chunk_WUBOPGJS.getInput)(name)]));
}
function badInput(message, help) {
  return new import_chunk_BULAPFMI.FixloadError([(0, import_chunk_T6WQAFDH.finding)("invalid-config", message, void 0, { help })]); // node-do-not-add-exception-line
}
var Log = class {
  secrets = new import_chunk_F2KQNYV7.Secrets();
  /** Ends the open block. Text cannot guess it. */
  #token;
  #unfinishedLine = "";
  mask = (secret) => {
    if (!this.secrets.add(secret)) return;
    this.resumeCommands();
    (0, import_chunk_WUBOPGJS.setSecret)(secret);
  };
  /** Waits for whole lines, since a password may arrive in two pieces. */
  write = (text) => {
    const all = this.#unfinishedLine + text;
    const end = all.lastIndexOf("\n") + 1;
    this.#unfinishedLine = all.slice(end);
    if (end === 0) return;
    if (this.#token === void 0) {
      this.#token = randomUUID();
      process.stdout.write(`::stop-commands::${this.#token}
`);
    }
    process.stdout.write(this.secrets.scrub(all.slice(0, end)));
  };
  /** Writes text on lines of its own. */
  paragraph(text) {
    this.write(`${this.#unfinishedLine === "" ? "" : "\n"}${text.trimEnd()}
`);
  }
  resumeCommands() {
    if (this.#token !== void 0) process.stdout.write(`::${this.#token}::
`);
    this.#token = void 0;
  }
};
function publishDatabase({ dialect, url, clientUrl = url, connection, isStarted }, cwd) {
  if (url === void 0 || connection !== void 0) return;
  if (isStarted) (0, import_chunk_WUBOPGJS.exportVariable)("DATABASE_URL", clientUrl);
  const { storage } = (0, import_chunk_HNK326GF.descriptorOf)(dialect);
  if (storage.kind === "file") {
    publish({ url, database: storage.pathOf(url, cwd) });
  } else {
    const { host, port, user, password, database } = (0, import_chunk_ZABRTC2J.parseServerUrl)(url);
    publish({ url, host, port: port || storage.usualPort, user, password, database });
  }
}
function publishCopies({ urls, clientUrls }) {
  (0, import_chunk_WUBOPGJS.exportVariable)("FIXLOAD_DATABASE_URLS", (0, import_chunk_F2KQNYV7.joinUrls)(clientUrls));
  publish({ urls: (0, import_chunk_F2KQNYV7.joinUrls)(urls) });
}
function publishReport(report, path) {
  const count = (severity) => report.findings.filter((found) => found.severity === severity).length;
  publish({
    order: report.tables.map(({ name }) => name).join(","),
    rows: (0, import_chunk_F2KQNYV7.rowCount)(report),
    errors: count("error"),
    warnings: count("warning"),
    report: path
  });
}
function publish(outputs) {
  for (const [name, value] of Object.entries(outputs)) (0, import_chunk_WUBOPGJS.setOutput)(name, value);
}
var ANNOTATE = { error: import_chunk_WUBOPGJS.error, warning: import_chunk_WUBOPGJS.warning, notice: import_chunk_WUBOPGJS.notice };
async function runAction() {
  const log = new Log();
  const interruption = new import_chunk_IXRY773D.Interruption();
  const { signal } = interruption;
  let showing = { command: "load", host: (0, import_chunk_CNON7MKE.processHost)() };
  try {
    const command = readMode();
    const host = (0, import_chunk_CNON7MKE.processHost)({
      cwd: readWorkingDirectory(),
      onProgress: import_chunk_F2KQNYV7.limitYoungGeneration,
      onSecret: log.mask,
      onOutput: log.write,
      signal
    });
    showing = { command, host };
    const settings = await (0, import_chunk_CNON7MKE.resolveSettings)(readOptions(), host);
    const database = await (0, import_chunk_CNON7MKE.provision)(settings, host, { handOver: import_chunk_WUBOPGJS.saveStartedResource, signal });
    publishDatabase(database, host.cwd);
    const report = await interruption.supervise(database, () => (0, import_chunk_F2KQNYV7.perform)({ command }, settings, host, database));
    const copies = report.ok && command === "load" ? await (0, import_chunk_F2KQNYV7.copiesOf)(database, settings, host) : void 0;
    if (copies) publishCopies(copies);
    show(report, { ...showing, maxFindings: settings.maxFindings }, log);
    return report.ok ? 0 : 1;
  } catch (thrown) {
    show((0, import_chunk_F2KQNYV7.failureReport)(signal.aborted ? signal.reason : thrown, performance.now()), showing, log);
    return interruption.status ?? 2;
  }
}
function show(unscrubbed, { command, host, maxFindings }, log) {
  const report = log.secrets.scrubReport(unscrubbed);
  const rulesPage = rulesPageOfAction();
  log.paragraph((0, import_chunk_F2KQNYV7.renderText)(report, { command, colour: !process.env.NO_COLOR, rulesPage, maxFindings }));
  log.resumeCommands();
  for (const { severity, message, properties } of (0, import_chunk_F2KQNYV7.chooseAnnotations)(report.findings, rulesPage)) {
    ANNOTATE[severity](message, properties);
  }
  const path = join(mkdtempSync(join(host.temporaryFolder, "fixload-report-")), "report.json");
  writeFileSync(path, (0, import_chunk_F2KQNYV7.renderJson)(report));
  publishReport(report, path);
  const summary = process.env.GITHUB_STEP_SUMMARY;
  if (summary)
    appendFileSync(summary, (0, import_chunk_F2KQNYV7.renderSummary)(report, command, { rulesPage, filesAtCommit: (0, import_chunk_F2KQNYV7.filesAtCommit)(host) }));
}
function rulesPageOfAction() {
  const { GITHUB_SERVER_URL: server, GITHUB_ACTION_REPOSITORY: repository, GITHUB_ACTION_REF: ref } = process.env;
  return server && repository && ref ? `${server}/${repository}/blob/${ref}/docs/rules.md` : void 0;
}
var status = await runAction();
process.stdout.write("", () => process.exit(status));
