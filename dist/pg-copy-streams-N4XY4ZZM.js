import{createRequire as __requireFrom}from"node:module";const require=__requireFrom(import.meta.url);
import{require_pg_copy_streams}from"./chunk-WRN6GO6E.js";import"./chunk-K6HJBOGB.js";export default require_pg_copy_streams();
