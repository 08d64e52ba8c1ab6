export interface Counted<Message> {
  readonly message: Message;
  /** How many changes are complete once the message is. */
  readonly count: number;
}

/** A message on its way. */
export interface Sending {
  /** Resolves when the server has the message, so that this process may be busy with other things. */
  readonly sent?: Promise<unknown>;
  readonly done: Promise<unknown>;
}

/** Sends messages one at a time, building each while the server works on the one before. */
export async function sendInTurn<Message>(
  messages: Iterable<Counted<Message>>,
  send: (message: Message) => Promise<Sending>,
  onApplied?: (count: number) => void,
): Promise<void> {
  let previous: Promise<unknown> = Promise.resolve();
  try {
    for (const { message, count } of messages) {
      await previous;
      const { sent, done } = await send(message);
      previous = done.then(() => onApplied?.(count));
      await Promise.race([sent, previous]);
    }
  } finally {
    await previous;
  }
}
