// A worker that answers one request at a time, and is never left busy with one that nobody waits for.

import { READY, type Reply } from "./serve";

/** How long work that is no longer wanted may go on before its worker is replaced. */
const PATIENCE_MS = 700;

interface Job {
  topic: string;
  request: string;
  resolve: (answer: string | undefined) => void;
  reject: (error: Error) => void;
}

export class Channel {
  readonly #spawn: () => Worker;
  #worker: Worker | undefined;
  /** While the worker loads, another would be no faster. */
  #isLoaded = false;
  #running: Job | undefined;
  #isUnwanted = false;
  #waiting: Job[] = [];
  #deadline: number | undefined;

  constructor(spawn: () => Worker) {
    this.#spawn = spawn;
  }

  /** Gives `undefined` if a later request on the same topic replaces this one. */
  ask(topic: string, request: string): Promise<string | undefined> {
    this.drop((other) => other === topic);
    return new Promise((resolve, reject) => {
      this.#waiting.push({ topic, request, resolve, reject });
      this.#advance();
    });
  }

  /** Gives up the requests on some topics. */
  drop(isUnwanted: (topic: string) => boolean): void {
    for (const job of this.#waiting.filter((job) => isUnwanted(job.topic))) {
      job.resolve(undefined);
    }
    this.#waiting = this.#waiting.filter((job) => !isUnwanted(job.topic));
    if (this.#running && isUnwanted(this.#running.topic)) {
      this.#running.resolve(undefined);
      this.#isUnwanted = true;
      this.#setDeadline();
    }
  }

  #setDeadline(): void {
    if (this.#isLoaded && this.#isUnwanted) {
      this.#deadline ??= window.setTimeout(() => this.#finish({ error: "given up" }), PATIENCE_MS);
    }
  }

  #receive(message: Reply | typeof READY): void {
    if (message === READY) {
      this.#isLoaded = true;
      this.#setDeadline();
    } else {
      this.#finish(message);
    }
  }

  #advance(): void {
    if (this.#running) {
      return;
    }
    this.#running = this.#waiting.shift();
    if (!this.#running) {
      return;
    }
    if (!this.#worker) {
      this.#worker = this.#spawn();
      this.#worker.onmessage = (event: MessageEvent<Reply | typeof READY>) => this.#receive(event.data);
      this.#worker.onerror = (event) => this.#finish({ error: event.message || "the worker did not load" });
    }
    this.#worker.postMessage(this.#running.request);
  }

  #finish(reply: Reply): void {
    window.clearTimeout(this.#deadline);
    this.#deadline = undefined;
    this.#isUnwanted = false;
    if ("answer" in reply) {
      this.#running?.resolve(reply.answer);
    } else {
      // WebAssembly that has trapped may have left its memory in any state.
      this.#worker?.terminate();
      this.#worker = undefined;
      this.#isLoaded = false;
      this.#running?.reject(new Error(reply.error));
    }
    this.#running = undefined;
    this.#advance();
  }
}
