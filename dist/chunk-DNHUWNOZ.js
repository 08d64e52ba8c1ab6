import{createRequire as __requireFrom}from"node:module";const require=__requireFrom(import.meta.url);
import{FixloadError}from"./chunk-DA4HGQZV.js";import{finding}from"./chunk-5BETQJP2.js";function badOption(settings,option,message,help){return new FixloadError([finding("invalid-config",message,settings.places?.[option],{help})])}export{badOption};
