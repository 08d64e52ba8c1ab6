import{createRequire as __requireFrom}from"node:module";const require=__requireFrom(import.meta.url);
var Rejection=class extends Error{details;constructor(message,details){super(message),this.details=details}};export{Rejection};
