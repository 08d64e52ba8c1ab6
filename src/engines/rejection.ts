export interface RejectionDetails {
  readonly kind: "not-null" | "unique" | "foreign-key" | "value" | "check" | "privilege" | "other";
  readonly table?: string;
  readonly column?: string;
  readonly constraint?: string;
  /** For `privilege`: the statement that mends it. */
  readonly grant?: string;
  /** The database rolled back everything, not just the statement. `row` is then the one at fault. */
  readonly endedTransaction?: boolean;
  readonly row?: number;
}

/** The database objected to rows or to the role's rights. Anything else that goes wrong is a FixloadError. */
export class Rejection extends Error {
  readonly details: RejectionDetails;

  constructor(message: string, details: RejectionDetails) {
    super(message);
    this.details = details;
  }
}
