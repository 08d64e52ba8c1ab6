/** A reference by label: Rails' `belongs_to`. */
export interface ReferenceFacts {
    /** Several for a composite key. Defaults to the reference's name with `_id`. */
    readonly column?: string | readonly string[];
    /** The parent table. Left out when it is polymorphic or unknown. */
    readonly table?: string;
    /** The parent's column, where it is not the primary key. */
    readonly primaryKey?: string | readonly string[];
    /** The column for the `(Type)` of a polymorphic reference. */
    readonly typeColumn?: string;
}
/** A list of labels that becomes rows of a join table. */
export interface ListFacts {
    readonly through: string;
    readonly own: string;
    readonly other: string;
    /** The table that the labels name. */
    readonly table?: string;
}
export type EnumMapping = Readonly<Record<string, string | number | boolean | null>>;
/** What may differ between the classes that share a table. */
export interface ClassFacts {
    readonly enums?: Readonly<Record<string, EnumMapping>>;
    readonly references?: Readonly<Record<string, ReferenceFacts>>;
    readonly lists?: Readonly<Record<string, ListFacts>>;
    /** Attributes that the application encrypts. */
    readonly encrypted?: readonly string[];
}
/** What a schema cannot say about a fixture set. It comes from `sets` in fixload.yml, or from Rails models. */
export interface SetFacts extends ClassFacts {
    readonly table?: string;
    /** As Rails treats a set with no model: no id from the label, no timestamps, no `$LABEL`. */
    readonly plain?: boolean;
    /** The columns that get an id from the label, where they are not the table's primary key. */
    readonly primaryKey?: string | readonly string[];
    /** False to leave timestamps unfilled; a list names the columns to fill in place of the usual four. */
    readonly timestamps?: boolean | readonly string[];
    /** Single-table inheritance: the whole facts (inherited ones too) of each class, by the value of `column`. */
    readonly inheritance?: {
        readonly column: string;
        readonly classes: Readonly<Record<string, ClassFacts>>;
    };
}
/** The columns that Rails fills with the current time, unless `timestamps` says otherwise. */
export declare const TIMESTAMPS: readonly string[];
