import{createRequire as __requireFrom}from"node:module";const require=__requireFrom(import.meta.url);
var YamlError=class extends Error{offset;help;rule;constructor(message,offset,help,rule="yaml-syntax"){super(message),this.offset=offset,this.help=help,this.rule=rule}};export{YamlError};
