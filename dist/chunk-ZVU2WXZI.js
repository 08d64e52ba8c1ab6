import{createRequire as __requireFrom}from"node:module";const require=__requireFrom(import.meta.url);
import{FixloadError}from"./chunk-IJUPWY5T.js";import{finding}from"./chunk-CDADJQ6H.js";function badOption(settings,option,message,help){return new FixloadError([finding("invalid-config",message,settings.places?.[option],{help})])}export{badOption};
