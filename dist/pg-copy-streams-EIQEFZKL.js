import{createRequire as __requireFrom}from"node:module";const require=__requireFrom(import.meta.url);
import{require_pg_copy_streams}from"./chunk-JYOANETG.js";import"./chunk-IR62YSXM.js";export default require_pg_copy_streams();
