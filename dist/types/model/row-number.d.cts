declare const brand: unique symbol;
/** The position of a row among the rows that one table is to get. The brand keeps it apart from other numbers. */
export type RowNumber = number & {
    readonly [brand]: "RowNumber";
};
export declare function rowNumber(position: number): RowNumber;
/** The numbers of all rows of a table that gets `count` of them. */
export declare function rowNumbers(count: number): Iterable<RowNumber>;
export {};
