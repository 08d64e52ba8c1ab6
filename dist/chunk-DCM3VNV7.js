import{createRequire as __requireFrom}from"node:module";const require=__requireFrom(import.meta.url);
import{quoteText}from"./chunk-SD7W273H.js";var READ_SETTINGS=`
  SELECT pg_catalog.json_agg(ARRAY[name, value] ORDER BY name = 'role')::text AS settings FROM (
    SELECT name, pg_catalog.current_setting(name) FROM pg_catalog.pg_settings
    WHERE source = 'session' AND name NOT LIKE 'transaction\\_%'
    UNION ALL SELECT 'role', pg_catalog.current_setting('role')
  ) AS changed (name, value)`;function restoreSettings(settings){return["RESET ROLE","RESET ALL",...settings.map(([name,value])=>`SELECT pg_catalog.set_config(${quoteText(name)}, ${quoteText(value)}, false)`)]}export{READ_SETTINGS,restoreSettings};
