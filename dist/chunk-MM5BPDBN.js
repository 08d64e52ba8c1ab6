import{createRequire as __requireFrom}from"node:module";const require=__requireFrom(import.meta.url);
var TIMESTAMPS=["created_at","created_on","updated_at","updated_on"];export{TIMESTAMPS};
