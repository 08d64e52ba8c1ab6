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
  periodsOfYear: () => periodsOfYear,
  zoneIdentifier: () => zoneIdentifier
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_QYAOP6US = require("./chunk-QYAOP6US.cjs");
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.cjs");
var STEP = 4 * 86400;
var LOCALES = ["en-US", "en-GB", "en-AU", "en-CA", "en-IN", "en-ZA", "ja-JP", "en-HK", "id-ID"];
var OTHER_LETTERS = {
  "China Standard Time": "CST",
  "Israel Daylight Time": "IDT",
  "Israel Standard Time": "IST",
  "Korean Standard Time": "KST",
  "Moscow Standard Time": "MSK"
};
var AREAS = ["Europe", "Asia", "America", "Africa", "Australia", "Pacific", "Atlantic"];
function zoneIdentifier(name) {
  const city = name.replaceAll(" ", "_");
  return [name, ...AREAS.map((area) => `${area}/${city}`)].find((timeZone) => {
    try {
      return /^[A-Z]/.test(name) && Boolean(new Intl.DateTimeFormat("en-US", { timeZone }));
    } catch {
      return false;
    }
  });
}
function periodsOfYear(timeZone, year) {
  const last = startOfYear(year + 1) - 1;
  let known = startOfYear(year);
  const starts = [known];
  while (known < last) {
    const offset = (0, import_chunk_QYAOP6US.offsetAt)(known, timeZone);
    let next = Math.min(known + STEP, last);
    if ((0, import_chunk_QYAOP6US.offsetAt)(next, timeZone) !== offset) {
      while (next - known > 1) {
        const middle = Math.floor((known + next) / 2);
        if ((0, import_chunk_QYAOP6US.offsetAt)(middle, timeZone) === offset) known = middle;
        else next = middle;
      }
      starts.push(next);
    }
    known = next;
  }
  return starts.map((start) => describePeriod(timeZone, start, (0, import_chunk_QYAOP6US.offsetAt)(start, timeZone)));
}
function describePeriod(timeZone, start, offset) {
  const longName = zoneName(new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "long" }), start);
  const abbreviation = OTHER_LETTERS[longName] ?? lettersOf(timeZone, start) ?? digitsOf(offset);
  return { start, offset, isDaylight: /Daylight|Summer/.test(longName), abbreviation };
}
function lettersOf(timeZone, seconds) {
  for (const locale of LOCALES) {
    const name = zoneName(new Intl.DateTimeFormat(locale, { timeZone, timeZoneName: "short" }), seconds);
    if (/^[A-Z]+$/.test(name)) return name;
  }
  return void 0;
}
function digitsOf(offset) {
  const digits = new Date(Math.abs(offset) * 1e3).toISOString().slice(11, 16).replace(/:(00)?/, "");
  return (offset < 0 ? "-" : "+") + digits;
}
function zoneName(format, seconds) {
  const part = format.formatToParts(seconds * 1e3).find(({ type }) => type === "timeZoneName");
  return (0, import_chunk_M3AGD4QW.certain)(part, "the name of a zone").value;
}
function startOfYear(year) {
  return (/* @__PURE__ */ new Date(0)).setUTCFullYear(year) / 1e3;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  periodsOfYear,
  zoneIdentifier
});
module.exports={__esModule:true,...module.exports};
