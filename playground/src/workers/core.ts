// Typed requests to lexgen's core.

import type { Exchanges } from "../protocol";
import { Channel } from "./channel";

export class Core {
  readonly #channel = new Channel(
    () => new Worker(new URL("./core.worker.ts", import.meta.url), { type: "module" }),
  );

  /** Gives `undefined` if a later request on the same topic, which by default is its kind, replaces it. */
  async ask<Kind extends keyof Exchanges>(
    kind: Kind,
    request: Exchanges[Kind]["request"],
    topic: string = kind,
  ): Promise<Exchanges[Kind]["answer"] | undefined> {
    // Half a surrogate pair is no text to Rust. Its replacement is one unit too, so offsets hold.
    const wellFormed = (_key: string, value: unknown): unknown =>
      typeof value === "string" ? value.replace(/\p{Surrogate}/gu, "\uFFFD") : value;
    const answer = await this.#channel.ask(topic, JSON.stringify({ kind, ...request }, wellFormed));
    return answer === undefined ? undefined : JSON.parse(answer);
  }

  /** Gives up every request, or all but those on one topic. */
  drop(except?: string): void {
    this.#channel.drop((topic) => topic !== except);
  }
}
