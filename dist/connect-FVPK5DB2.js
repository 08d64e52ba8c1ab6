import{createRequire as __requireFrom}from"node:module";const require=__requireFrom(import.meta.url);
import{connectMysql,mysqlAddress}from"./chunk-TMNFQIUP.js";import"./chunk-KAEFOFZV.js";import"./chunk-FCWY74JG.js";import"./chunk-NJAESZW4.js";import"./chunk-HHACW7JJ.js";import"./chunk-IJUPWY5T.js";import"./chunk-CDADJQ6H.js";import"./chunk-K6HJBOGB.js";export{connectMysql,mysqlAddress};
