import type { EnumMapping, SetFacts } from "./set-facts.cjs";
/** What a template may ask of one class or module without the application running. */
export interface TemplateModel {
    /** In full, such as `Admin::User`. */
    readonly name: string;
    readonly isModule: boolean;
    readonly table?: string;
    /** By the name of the class method that returns it: `roles` for `enum :role`. */
    readonly enums: Readonly<Record<string, EnumMapping>>;
    /** Each constant's value as Ruby source that holds only literals. */
    readonly constants: Readonly<Record<string, string>>;
    /** The result of each class method that only returns a literal, in the same form. */
    readonly methods?: Readonly<Record<string, string>>;
}
/** What could be read from a Rails application or engine without running it. */
export interface Application {
    /** Absolute folders: the application's own, or an engine's followed by that of its dummy application. */
    readonly roots: readonly string[];
    /** `config.time_zone` as written: a name of Rails' such as `Tokyo`, or an IANA name. */
    readonly timeZone: string | undefined;
    /** `modelClass` is the file's `_fixture: model_class`. Undefined leaves the set to the schema's conventions. */
    factsFor(set: string, modelClass?: string): SetFacts | undefined;
    /** The table of a class, for `label (Type)`. */
    tableOf(className: string): string | undefined;
    templateModels(): readonly TemplateModel[];
}
