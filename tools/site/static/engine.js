// The interpreter, as the pages see it.

let compiled;

// load fetches and compiles the engine, once for all the sessions of a page.
export function load() {
  compiled ??= (async () => {
    const response = await fetch(new URL("engine.wasm.gz", import.meta.url));
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    let bytes = new Uint8Array(await response.arrayBuffer());
    if (bytes[0] === 0x1f) { // Some hosts have the browser unpack it.
      bytes = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
    }
    return WebAssembly.compile(bytes);
  })();
  compiled.catch(() => { compiled = undefined; });
  return compiled;
}

const halted = (error, cause) => ({ output: "", error, cause, halted: true });

// A Session runs sentences in turn, and keeps their names.
//
// The only sure way to stop a worker is to end it, and the names end with it. So
// a session remembers the sentences that changed a name, and runs them again in
// the next worker.
export class Session {
  static seconds = 10; // the longest that a sentence may take

  #worker;
  #changes;
  #cleared = false; // since the last run
  #halt; // ends the run that is under way

  constructor(changes = []) {
    this.#changes = changes;
  }

  // run resolves to the engine's reply. Its "halted" is set if it was cut short, and
  // "repeated" counts the earlier sentences that had to run again first.
  async run(sentence, options) {
    const repeated = this.#worker ? 0 : this.#changes.length;
    const control = new AbortController();
    const stopped = new Promise((resolve) => {
      this.#halt = (reply) => { control.abort(); resolve(reply); };
    });
    const answered = this.#answer({ sentence, ...options, clear: this.#cleared }, control.signal)
      .catch((error) => halted("the engine did not load", error.message));
    this.#cleared = false;
    const reply = await Promise.race([stopped, answered]);
    this.#halt = undefined;
    if (reply.halted) this.close();
    else if (reply.changed) this.#changes.push(sentence);
    return reply.halted ? reply : { ...reply, repeated };
  }

  stop() {
    this.#halt?.(halted("stopped", ""));
  }

  // clear forgets every name.
  clear() {
    this.stop();
    this.#changes = [];
    this.#cleared = true;
  }

  // close frees the worker.
  close() {
    this.#worker?.terminate();
    this.#worker = undefined;
  }

  async #answer(request, signal) {
    if (!this.#worker) {
      const engine = await load();
      signal.throwIfAborted();
      this.#worker = new Worker(new URL("worker.js", import.meta.url));
      for (const message of [engine, ...this.#changes.map((sentence) => ({ sentence }))]) {
        const reply = await this.#ask(message);
        if (reply.halted) return reply;
      }
    }
    const late = halted("limit error", `this took longer than the limit of ${Session.seconds} seconds`);
    const timer = setTimeout(this.#halt, 1000 * Session.seconds, late);
    signal.onabort = () => clearTimeout(timer);
    return this.#ask(request).finally(() => clearTimeout(timer));
  }

  #ask(message) {
    return new Promise((resolve, reject) => {
      this.#worker.onmessage = ({ data }) => resolve(data);
      this.#worker.onerror = (event) => reject(new Error(event.message ?? "its script is out of reach"));
      this.#worker.postMessage(message);
    });
  }
}
