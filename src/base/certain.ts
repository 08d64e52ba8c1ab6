/** A value that the code has made sure of. Its absence is a bug, which must stop the run and not give a wrong row. */
export function certain<Value>(value: Value | undefined, what: string): Value {
  if (value === undefined) throw new Error(`internal error: ${what} is missing`);
  return value;
}

/** The item at an index that the code has made sure of. */
export function at<Item>(items: ArrayLike<Item>, index: number): Item {
  const item = items[index];
  if (item === undefined) throw new RangeError(`internal error: no item ${index} among ${items.length}`);
  return item;
}
