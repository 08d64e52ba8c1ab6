import{createRequire as __requireFrom}from"node:module";const require=__requireFrom(import.meta.url);
import{finding,isError}from"./chunk-CDADJQ6H.js";var FixloadError=class extends Error{name="FixloadError";findings;constructor(findings,options){super(describe(findings.filter(isError)),options),this.findings=findings}},LISTED=20;function describe(errors){let lines=errors.slice(0,LISTED).map(({file,line,column,message,help})=>(file===void 0?"":`${file}:${line}:${column}: `)+message+(help===void 0?"":`
  ${help.replaceAll(`
`,`
  `)}`));return errors.length>LISTED&&lines.push(`\u2026 and ${errors.length-LISTED} more in error.findings`),lines.join(`
`)}function cannotRun(message,help){return new FixloadError([finding("cannot-run",message,void 0,{help})])}function messageOf(thrown){return thrown instanceof Error?thrown.message:String(thrown)}function codeOf(error){return error instanceof Error&&"code"in error?String(error.code):""}export{FixloadError,cannotRun,messageOf,codeOf};
