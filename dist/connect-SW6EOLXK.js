import{createRequire as __requireFrom}from"node:module";const require=__requireFrom(import.meta.url);
import{connectPostgres,postgresAddress}from"./chunk-IZY6PF2J.js";import"./chunk-WN47XVF7.js";import"./chunk-UA74JMK5.js";import"./chunk-DVJIHFVN.js";import"./chunk-DA4HGQZV.js";import"./chunk-5BETQJP2.js";import"./chunk-IR62YSXM.js";export{connectPostgres,postgresAddress};
