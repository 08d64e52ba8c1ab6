/**
 * The rules that give a file's rows their meaning. They are chosen once for each file, from its format, its shape and
 * the project around it, so that no later step needs to know which loader the file was written for.
 */
export interface Conventions {
    /** Labels work as in Rails: they give ids and `$LABEL`, other rows refer to them, and timestamps are filled in. */
    readonly usesLabels: boolean;
    /**
     * Scalars are read as Ruby and Rails read them: `:name` is a symbol, `""` is NULL outside text and JSON columns, and
     * inside a JSON document `yes` is true and `<` is escaped.
     */
    readonly hasRubyScalars: boolean;
    /** What a string becomes in a JSON column: a JSON string, or the document that it spells. */
    readonly stringInJsonColumn: "string" | "document";
    /** What a mapping or a list becomes in a text column. */
    readonly collectionInTextColumn: "ruby-yaml" | "json";
    /** Which values that start with `RAW=` are SQL. A dump quotes such text, so `unquoted` never changes a dump. */
    readonly rawSql: "none" | "unquoted" | "all";
    /** `03/04/2024` is the third of April. Otherwise it is refused as ambiguous. */
    readonly isDayFirst: boolean;
    /** `now()` and `<now>` mean the same as `now` in a date or time column, as they do to PostgreSQL. */
    readonly hasBracketedNow: boolean;
    /** Every value is text, as in CSV and XML. `null` and `~` are ordinary words, and quotes say nothing of a type. */
    readonly isAllText: boolean;
    /**
     * Cells may come from a spreadsheet. An empty cell is NULL, and so are `NULL` and `\N` outside text columns. Numbers
     * may have local separators, and a count of days is refused as a date.
     */
    readonly isSpreadsheet: boolean;
    /** The word `null` without quotes is NULL in a text column too, as in DBUnit's CSV files. */
    readonly hasNullWord: boolean;
    /** The keys stand once in a header, so an unknown key is not the mistake of any one row. */
    readonly hasHeader: boolean;
    /**
     * DBUnit's and Database Rider's placeholders are replaced: `[null]`, `[now-1d]`, `[DAY,NOW]`, `[UNIX_TIMESTAMP]` and
     * their like, and `[TEXT]`, `[BASE64]` and `[FILE]` in a binary column. `[URL]`, `js:` and `groovy:` are refused.
     */
    readonly hasReplacers: boolean;
    /** In expected rows, `regex:PATTERN` means the same as `!regex PATTERN`. */
    readonly hasRegexPrefix: boolean;
    /** What text without a tag or prefix means in a binary column. */
    readonly textInBinaryColumn: "utf8" | "base64";
    /**
     * The columns that are NULL, and do not take their default, in a row that leaves them out: those that the fixture's
     * first row gives, or those that any of its rows gives. A NOT NULL column takes its default all the same.
     */
    readonly nullWhenOmitted: "none" | "columns-of-first-row" | "columns-of-any-row";
}
/** Rows of plain data, such as a list in JSON. The other conventions are told by how they differ from these. */
export declare const PLAIN_ROWS: Conventions;
/** Labelled rows in a format that Ruby does not read, such as JSON. */
export declare const LABELLED_ROWS: Conventions;
/** Labelled rows in YAML, as Rails reads them and as `dump` writes them. */
export declare const RAILS_ROWS: Conventions;
/** Lists of rows in YAML, as go-testfixtures reads them. */
export declare const TESTFIXTURES_ROWS: Conventions;
