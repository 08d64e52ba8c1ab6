import{createRequire as __requireFrom}from"node:module";const require=__requireFrom(import.meta.url);
import{removeResource}from"./chunk-7EUYS532.js";import"./chunk-IR62YSXM.js";var[name=""]=process.argv.slice(2),reap=()=>removeResource({kind:"container",name});process.connected?process.on("disconnect",reap):await reap();
