import{createRequire as __requireFrom}from"node:module";const require=__requireFrom(import.meta.url);
import{convertPathToPattern,escapePath,glob,globSync,isDynamicPattern}from"./chunk-4UF5SJXG.js";import"./chunk-IR62YSXM.js";export{convertPathToPattern,escapePath,glob,globSync,isDynamicPattern};
