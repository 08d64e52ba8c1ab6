import{createRequire as __requireFrom}from"node:module";const require=__requireFrom(import.meta.url);
import{convertPathToPattern,escapePath,glob,globSync,isDynamicPattern}from"./chunk-JCZSWXUM.js";import"./chunk-K6HJBOGB.js";export{convertPathToPattern,escapePath,glob,globSync,isDynamicPattern};
