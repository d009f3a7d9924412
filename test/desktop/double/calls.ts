type Message =
  { id: number; name: string; args: unknown[] } | { id: number; result?: unknown; error?: string };

interface Channel {
  send?(message: Message, onSent: () => void): unknown;
  on(event: 'message', listener: (message: Message) => void): unknown;
}

/** Calls in both directions between the app's process and the test's. The channel makes a structured clone of each. */
export function connect(channel: Channel, handlers: Record<string, (...args: never[]) => unknown>) {
  const waiting = new Map<number, (answer: { result?: unknown; error?: string }) => void>();
  const send = (message: Message) => channel.send?.(message, () => undefined);
  let lastId = 0;

  channel.on('message', async (message) => {
    const { id } = message;
    if (!('name' in message)) {
      waiting.get(id)?.(message);
      waiting.delete(id);
      return;
    }
    try {
      send({ id, result: await handlers[message.name]!(...(message.args as never[])) });
    } catch (error) {
      send({ id, error: String(error) });
    }
  });

  return <Result>(name: string, ...args: unknown[]) => {
    const id = ++lastId;
    send({ id, name, args });
    return new Promise<Result>((resolve, reject) =>
      waiting.set(id, ({ result, error }) => (error ? reject(new Error(error)) : resolve(result as Result))),
    );
  };
}
