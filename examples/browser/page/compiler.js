// @ts-check

// Calls the functions of `src/lib.rs` in web workers.

/**
 * The result of a function of the WebAssembly module. `src/lib.rs` says which fields each function has.
 * The worker adds `seconds`, and sets `isBroken` if the module crashed.
 * @typedef {{error?: string, isBroken?: boolean, seconds?: number} & Record<string, any>} Answer
 */

/** The module is downloaded and compiled once, and every worker gets a copy. */
const compiled = fetch("express_browser_bg.wasm").then((it) => it.arrayBuffer()).then((it) => WebAssembly.compile(it));

/** A web worker that is started when it is first needed, and again after it has been stopped. */
export class Compiler {
  /** @type {Worker | undefined} */
  #worker;
  /** The number of calls that the worker has not answered yet. */
  #unanswered = 0;

  /** Stops any call that is running. The promise of a stopped call never settles. */
  cancel() {
    if (this.#unanswered > 0) this.#stop();
  }

  #stop() {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#unanswered = 0;
  }

  /** Calls the function `name`. @param {string} name @param {unknown[]} values @returns {Promise<Answer>} */
  async call(name, ...values) {
    const worker = (this.#worker ??= new Worker("worker.js", { type: "module" }));
    this.#unanswered += 1;
    const { port1, port2 } = new MessageChannel();
    /** @type {Answer} */
    const answer = await new Promise((resolve) => {
      const fail = () => resolve({ error: "The compiler could not be loaded. Reload the page to try again.", isBroken: true });
      worker.onerror = fail;
      port1.onmessage = ({ data }) => resolve(data);
      compiled.then((module) => worker.postMessage({ module, name, values }, [port2]), fail);
    });
    port1.close();
    if (worker === this.#worker) this.#unanswered -= 1;
    // After a crash, the module's memory may be corrupt, so the next call gets a new worker.
    if (worker === this.#worker && answer.isBroken) this.#stop();
    return answer;
  }
}
