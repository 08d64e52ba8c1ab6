import{createRequire as __requireFrom}from"node:module";const require=__requireFrom(import.meta.url);
import{basename}from"node:path";import{fileURLToPath}from"node:url";function entryPath(path){let isBundled=import.meta.url.endsWith(".js");return fileURLToPath(new URL(isBundled?`./${basename(path,".ts")}.js`:`../${path}`,import.meta.url))}export{entryPath};
