export type RejectionKind = "not-null" | "unique" | "foreign-key" | "value" | "check" | "privilege" | "other";
/** What an engine could learn from the server's error, so that nothing else has to read its message. */
export interface RejectionDetails {
    readonly kind: RejectionKind;
    readonly table?: string;
    readonly constraint?: string;
    /** The server withholds which foreign key objects. MySQL does so for a role that lacks rights on some tables. */
    readonly hidesKey?: boolean;
    /** Without its schema: the table of a repeated key. It is not the statement's own if a trigger wrote the row. */
    readonly repeatedIn?: string;
    /** The names of the columns at fault. For an index on an expression, the expression's other words are among them. */
    readonly columns?: readonly string[];
    /** The values of the key at fault, parted by a comma and a space. */
    readonly values?: string;
    /** Where the server says that a trigger's own statement failed: how. `kind` is then `other`. */
    readonly kindInTrigger?: RejectionKind;
    /** For `privilege`: the statement that mends it. */
    readonly grant?: string;
    /** The database rolled back everything, not just the statement. `row` is then the one at fault, in `table`. */
    readonly endedTransaction?: boolean;
    readonly row?: number;
}
/** The database objected to rows or to the role's rights. Anything else that goes wrong is a FixloadError. */
export declare class Rejection extends Error {
    readonly details: RejectionDetails;
    constructor(message: string, details: RejectionDetails);
}
/** Resolves to the database's objection to the work, if it has one. Nothing is undone. */
export declare function rejectionOf(work: () => Promise<unknown>): Promise<Rejection | undefined>;
