import{createRequire as __requireFrom}from"node:module";const require=__requireFrom(import.meta.url);
import"./chunk-K6HJBOGB.js";import{existsSync}from"node:fs";import{join}from"node:path";async function readApplication({cwd}){if(!existsSync(join(cwd,"app","models")))return;let{readModels}=await import("./read-models-47RMPBMO.js");return readModels(cwd)}export{readApplication};
