import { anyOf, type KnownParameters } from "../connection/parameters.ts";

const USE_PEM = "Give PEM files in ssl-ca, ssl-cert and ssl-key.";

export const MYSQL_PARAMETERS: KnownParameters = {
  read: [
    ...["user", "password", "socket", "socketPath", "unix_socket", "allowPublicKeyRetrieval"],
    ...["ssl-mode", "sslaccept", "ssl", "tls", "useSSL", "requireSSL", "verifyServerCertificate"],
    ...["sslverify", "ssl_verify_cert", "ssl_verify_identity", "ssl-ca", "ssl-cert", "ssl-key"],
  ],
  // By line: any client, Go, server variables that Go passes on, Node and Prisma, Rails and Python, and JDBC.
  ignored: anyOf(`
    \\w*timeout charset collation timezone compress pool\\w* debug trace
    parsetime loc multistatements interpolateparams clientfoundrows columnswithalias maxallowedpacket rejectreadonly
      checkconnliveness timetruncate connectionattributes allow(native|old|cleartext)passwords allowallfiles
    sqlmode autocommit (tx|transaction)isolation foreignkeychecks groupconcatmaxlen
    multiplestatements datestrings supportbignumbers bignumberstrings decimalnumbers namedplaceholders rowsasarray
      typecast jsonstrings flags connectionlimit queuelimit waitforconnections maxidle (enable)?keepalive\\w*
      statementcache\\w+ max(idle)?connection\\w* prefersocket schema
    encoding reconnect preparedstatements advisorylocks reapingfrequency strict binaryprefix localinfile initcommand
      connmaxage connhealthchecks atomicrequests serverversion usepure authplugin
    useunicode characterencoding charactersetresults (server|connection)timezone autoreconnect\\w* zerodatetimebehavior
      rewritebatchedstatements allowmultiqueries createdatabaseifnotexist uselegacydatetimecode tinyint1isbit
      (cache|useserver)prepstmts prepstmtcache\\w+ nullcatalogmeanscurrent usejdbccomplianttimezoneshift
      sessionvariables usecursorfetch useaffectedrows failoverreadonly maxreconnects tcp\\w+ permitmysqlscheme`),
  unsupported: {
    sslidentity: USE_PEM,
    sslpassword: USE_PEM,
    sslcapath: USE_PEM,
    host: "Write the host before the database's name, as in mysql://USER@HOST/DATABASE, or a socket's path in socket.",
  },
};
