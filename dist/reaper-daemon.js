import{createRequire as __requireFrom}from"node:module";const require=__requireFrom(import.meta.url);
import{removeResource}from"./chunk-VVDRC6B6.js";import"./chunk-IJUPWY5T.js";import"./chunk-CDADJQ6H.js";import"./chunk-K6HJBOGB.js";var[name=""]=process.argv.slice(2),reap=()=>removeResource({kind:"container",name});process.connected?process.on("disconnect",reap):await reap();
