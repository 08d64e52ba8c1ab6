/** Something that one taker has at a time. The others wait in line. */
export class Turns<Taker extends object> {
  readonly #waiting = new Map<Taker, { readonly wake: () => void; readonly timer: NodeJS.Timeout | undefined }>();
  #owner: Taker | undefined;

  get owner(): Taker | undefined {
    return this.#owner;
  }

  /** Gives false if a single turn of another has lasted for `seconds` of the wait. */
  async take(taker: Taker, seconds?: number): Promise<boolean> {
    this.#owner ??= taker;
    if (this.#owner === taker) return true;
    return new Promise((resolve) => {
      const giveUp = (): void => resolve(!this.#waiting.delete(taker));
      const timer = seconds === undefined ? undefined : setTimeout(giveUp, seconds * 1000);
      this.#waiting.set(taker, { wake: () => resolve(true), timer });
    });
  }

  pass(): void {
    const [[next, waiter] = []] = this.#waiting;
    this.#owner = next;
    if (next !== undefined) this.#waiting.delete(next);
    clearTimeout(waiter?.timer);
    for (const { timer } of this.#waiting.values()) timer?.refresh();
    waiter?.wake();
  }
}
