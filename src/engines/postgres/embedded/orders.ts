/** A query that begins so is no SQL, but an order from a copier to the embedded server, in JSON. */
export const ORDER_PREFIX = "FIXLOAD ";

/** Each is answered with the list of copies. */
export type Order =
  | readonly ["list" | "lock" | "unlock"]
  | readonly ["hold" | "drop", name: string]
  | readonly ["copy", from: string, name: string];
