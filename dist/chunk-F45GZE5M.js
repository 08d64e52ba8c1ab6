import{createRequire as __requireFrom}from"node:module";const require=__requireFrom(import.meta.url);
var READ_SETTINGS=`
  SELECT pg_catalog.json_agg(ARRAY[name, value] ORDER BY name = 'role')::text AS settings FROM (
    SELECT name, pg_catalog.current_setting(name) FROM pg_catalog.pg_settings
    WHERE source = 'session' AND name NOT LIKE 'transaction\\_%'
    UNION ALL SELECT 'role', pg_catalog.current_setting('role')
  ) AS changed (name, value)`;function restoreSettings(settings){let literal=text=>`E'${text.replace(/['\\]/g,"$&$&")}'`;return["RESET ROLE","RESET ALL",...settings.map(([name,value])=>`SELECT pg_catalog.set_config(${literal(name)}, ${literal(value)}, false)`)]}export{READ_SETTINGS,restoreSettings};
