#!/usr/bin/env node
import{createRequire as __requireFrom}from"node:module";const require=__requireFrom(import.meta.url);
import module from"node:module";module.enableCompileCache?.();var{runCli}=await import("./cli-3YECPTNL.js");process.exit(await runCli(process.argv.slice(2)));
