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

// untried is the reply to a sentence that was cut short through no fault of its own.
const untried = (error, cause) => ({ ...halted(error, cause), untried: true });

// An earlier release kept replies with no digest.
const alike = (first, again) => first.error === again.error && (first.digest ?? again.digest) === again.digest;

// A Session runs sentences in turn, and keeps their names.
//
// The only sure way to stop a worker is to end it, and the names end with it. So
// a session remembers the sentences that changed a name, and runs them again in
// the next worker.
export class Session {
  static seconds = 10; // the longest that a sentence may take

  #worker;
  #changes; // those sentences, each with its first reply
  #cleared = false; // since the last run
  #halt; // ends the run that is under way

  constructor(changes = []) {
    this.#changes = changes;
  }

  // run resolves to the engine's reply. Its "halted" is set if it was cut short. "repeated" counts the
  // earlier sentences that had to run again first, and "altered" lists those that went differently.
  async run(sentence, options) {
    const control = new AbortController();
    const stopped = new Promise((resolve) => {
      this.#halt = (reply) => { control.abort(); resolve(reply); };
    });
    const answered = this.#answer({ sentence, ...options, clear: this.#cleared }, control.signal)
      .catch((error) => untried("the engine did not load", error.message));
    this.#cleared = false;
    const reply = await Promise.race([stopped, answered]);
    this.#halt = undefined;
    if (reply.halted) this.close();
    else if (reply.changed) this.#changes.push({ sentence, reply });
    return reply;
  }

  stop() {
    this.#halt?.(untried("stopped", ""));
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
    const repeats = this.#worker ? [] : this.#changes, altered = [];
    if (!this.#worker) {
      const engine = await load();
      signal.throwIfAborted();
      this.#worker = new Worker(new URL("worker.js", import.meta.url));
      const { cause } = await this.#ask(engine);
      if (cause) throw new Error(cause);
    }
    for (const { sentence, reply } of repeats) {
      const again = await this.#ask({ sentence });
      if (again.halted) return again;
      if (!alike(reply, again)) altered.push(sentence);
    }
    const late = halted("limit error", `this took longer than the limit of ${Session.seconds} seconds`);
    const timer = setTimeout(this.#halt, 1000 * Session.seconds, late);
    signal.onabort = () => clearTimeout(timer);
    const reply = await this.#ask(request).finally(() => clearTimeout(timer));
    return reply.halted ? reply : { ...reply, repeated: repeats.length, altered };
  }

  #ask(message) {
    return new Promise((resolve, reject) => {
      this.#worker.onmessage = ({ data }) => resolve(data);
      this.#worker.onerror = (event) => reject(new Error(event.message ?? "its script is out of reach"));
      this.#worker.postMessage(message);
    });
  }
}
