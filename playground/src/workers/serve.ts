// The worker's side of a `Channel`.

export type Reply = { answer: string } | { error: string };

/** Sent once, when the worker has loaded. */
export const READY = "ready";

/** Answers each message with `work`, once `ready` has given it. */
export function serve(ready: Promise<(request: string) => string>): void {
  // A failure to load is the reply to the first request.
  ready.then(
    () => self.postMessage(READY),
    () => undefined,
  );
  self.onmessage = async (event: MessageEvent<string>): Promise<void> => {
    let reply: Reply;
    try {
      reply = { answer: (await ready)(event.data) };
    } catch (error) {
      reply = { error: error instanceof Error ? error.message : String(error) };
    }
    self.postMessage(reply);
  };
}
