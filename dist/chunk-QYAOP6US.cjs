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
  addToCivil: () => addToCivil,
  civilOf: () => civilOf,
  clockText: () => clockText,
  dateText: () => dateText,
  daysInMonth: () => daysInMonth,
  offsetAt: () => offsetAt,
  offsetInZone: () => offsetInZone,
  offsetOfAbbreviation: () => offsetOfAbbreviation,
  secondsOf: () => secondsOf
});
module.exports = __toCommonJS(stdin_exports);
var SECONDS_IN = { d: 86400, h: 3600, m: 60, s: 1 };
function daysInMonth(year, month) {
  return civilOf(secondsOf({ year, month: month + 1, day: 0, hour: 0, minute: 0, second: 0 })).day;
}
function secondsOf({ year, month, day, hour, minute, second }) {
  return (/* @__PURE__ */ new Date(0)).setUTCFullYear(year, month - 1, day) / 1e3 + hour * 3600 + minute * 60 + second;
}
function civilOf(seconds) {
  const date = new Date(seconds * 1e3);
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds()
  };
}
function addToCivil(civil, amount, unit) {
  if (unit !== "y" && unit !== "M") return civilOf(secondsOf(civil) + amount * SECONDS_IN[unit]);
  const first = civilOf(secondsOf({ ...civil, month: civil.month + amount * (unit === "y" ? 12 : 1), day: 1 }));
  return { ...first, day: Math.min(civil.day, daysInMonth(first.year, first.month)) };
}
function two(part) {
  return part < 10 ? `0${part}` : String(part);
}
function dateText({ year, month, day }) {
  return `${String(year).padStart(4, "0")}-${two(month)}-${two(day)}`;
}
function clockText({ hour, minute, second }) {
  return `${two(hour)}:${two(minute)}:${two(second)}`;
}
var HOURS_BY_ABBREVIATION = [
  [-11, "SST"],
  [-10, "HST"],
  [-9, "AKST HDT"],
  [-8, "PST AKDT"],
  [-7, "MST PDT"],
  [-6, "CST MDT"],
  [-5, "EST CDT"],
  [-4, "AST EDT CLT"],
  [-3.5, "NST"],
  [-3, "ADT ART BRT CLST"],
  [-2.5, "NDT"],
  [-2, "BRST"],
  [0, "Z UT UTC GMT WET"],
  [1, "CET MET BST WEST WAT"],
  [2, "CEST MEST EET SAST CAT"],
  [3, "EEST MSK EAT IDT"],
  [4, "MSD"],
  [5, "PKT"],
  [5.5, "IST"],
  [7, "WIB ICT"],
  [8, "AWST HKT SGT WITA PHT"],
  [9, "JST KST WIT"],
  [9.5, "ACST"],
  [10, "AEST"],
  [10.5, "ACDT"],
  [11, "AEDT"],
  [12, "NZST"],
  [13, "NZDT"]
];
var ABBREVIATIONS = new Map(
  HOURS_BY_ABBREVIATION.flatMap(([hours, names]) => names.split(" ").map((name) => [name, hours * 3600]))
);
var DAY = 86400;
var clocks = /* @__PURE__ */ new Map();
function offsetOfAbbreviation(name) {
  return ABBREVIATIONS.get(name.toUpperCase());
}
function offsetInZone(civil, zone) {
  if (zone === "UTC") return 0;
  const wall = secondsOf(civil);
  const before = offsetAt(wall - DAY, zone);
  if (offsetAt(wall - before, zone) === before) return before;
  const after = offsetAt(wall + DAY, zone);
  return offsetAt(wall - after, zone) === after ? after : before;
}
function offsetAt(instant, zone) {
  const clock = clocks.get(zone) ?? new Intl.DateTimeFormat("en-US", { timeZone: zone, timeZoneName: "longOffset" });
  clocks.set(zone, clock);
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT([-+\u2212])(\d+):(\d+)(?::(\d+))?/.exec(clock.format(instant * 1e3)) ?? [];
  return (sign === "+" ? 1 : -1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  addToCivil,
  civilOf,
  clockText,
  dateText,
  daysInMonth,
  offsetAt,
  offsetInZone,
  offsetOfAbbreviation,
  secondsOf
});
module.exports={__esModule:true,...module.exports};
