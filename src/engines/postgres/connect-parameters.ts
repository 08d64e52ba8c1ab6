import { anyOf, type KnownParameters } from "../connection/parameters.ts";

const USE_TLS = "Take it out, and use sslmode=verify-full.";

export const POSTGRES_PARAMETERS: KnownParameters = {
  read: [
    ...["host", "hostaddr", "port", "user", "password", "passfile", "dbname", "database", "options"],
    ...["application_name", "search_path", "schema", "currentSchema", "schema_search_path"],
    ...["ssl", "sslmode", "sslaccept", "sslrootcert", "sslcert", "sslkey", "ssl_min_protocol_version"],
    ...["channel_binding", "require_auth", "gssencmode"],
  ],
  // By line: libpq, settings that Go's drivers pass on, Prisma and pgx, Node, Rails and Python, JDBC, and hosts.
  ignored: anyOf(`
    \\w*timeout keepalives?\\w* tcp\\w+ clientencoding fallbackapplicationname targetsessionattrs loadbalancehosts
      ssl(sni|compression|negotiation|maxprotocolversion) krbsrvname gsslib gssdelegation (min|max)protocolversion
    timezone datestyle intervalstyle extrafloatdigits clientminmessages jit workmem plancachemode synchronouscommit
      standardconformingstrings binaryparameters disablepreparedbinaryresult
    pool\\w* connectionlimit pgbouncer \\w*cache(size|capacity|mode) defaultqueryexecmode prefersimpleprotocol
      max(idle)?connection\\w*
    uselibpqcompat max min prepare maxlifetime idletimeoutmillis connectiontimeoutmillis binary debug
    encoding charset reconnect preparedstatements advisorylocks minmessages reapingfrequency statementlimit template
      connmaxage connhealthchecks atomicrequests disableserversidecursors serverversion asyncfallback preparethreshold
    rewritebatchedinserts stringtype logger\\w+ targetservertype assumeminserverversion autosave preferquerymode
      defaultrowfetchsize useunicode characterencoding servertimezone autoreconnect
    supa workaround`),
  unsupported: {
    service: "Write the service's host, port, user and database in the URL.",
    requirepeer: "Take it out, or connect over TCP with sslmode=verify-full.",
    requiressl: USE_TLS,
    sslfactory: USE_TLS,
    sslcrl: "Fixload reads no revocation lists. Take it out to connect without one.",
    sslcrldir: "Fixload reads no revocation lists. Take it out to connect without one.",
    sslpassword: "Give sslkey a key that is not encrypted.",
    sslidentity: "Give the certificate and its key as PEM files, in sslcert and sslkey.",
  },
};
