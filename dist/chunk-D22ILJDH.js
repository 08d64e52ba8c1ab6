import{createRequire as __requireFrom}from"node:module";const require=__requireFrom(import.meta.url);
var Sql=class{expression;constructor(expression){this.expression=expression}};function hexOf(bytes){return Buffer.from(bytes.buffer,bytes.byteOffset,bytes.byteLength).toString("hex")}export{Sql,hexOf};
