export interface Counted<Message> {
  readonly message: Message;
  /** How many changes are complete once the message is. */
  readonly count: number;
}

export interface Flight {
  /** Resolves when the server has the message, so that this process may be busy with other things. */
  readonly sent?: Promise<unknown>;
  readonly done: Promise<unknown>;
}

/** Sends messages one at a time, building each while the server works on the one before. */
export async function relay<Message>(
  messages: AsyncIterable<Counted<Message>>,
  send: (message: Message) => Promise<Flight>,
  onApplied?: (count: number) => void,
): Promise<void> {
  let inFlight: Promise<unknown> = Promise.resolve();
  try {
    for await (const { message, count } of messages) {
      await inFlight;
      const { sent, done } = await send(message);
      inFlight = done.then(() => onApplied?.(count));
      await Promise.race([sent, inFlight]);
    }
  } finally {
    await inFlight;
  }
}
