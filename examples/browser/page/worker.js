// @ts-check

// A web worker that calls the WebAssembly module, so that the page stays responsive.

import init, * as express from "./express_browser.js";

/** @type {Promise<unknown> | undefined} */
let ready;

/**
 * Calls the module's function `name`, and posts its result to `port`. A `Blob` is passed as its bytes.
 * @param {MessageEvent<{module: WebAssembly.Module, name: string, values: unknown[]}>} event
 */
onmessage = async ({ data: { module, name, values }, ports: [port] }) => {
  try {
    await (ready ??= init({ module_or_path: module }));
    const plain = await Promise.all(values.map(async (it) => it instanceof Blob ? new Uint8Array(await it.arrayBuffer()) : it));
    const start = performance.now();
    const result = express[name](...plain);
    const answer = typeof result === "string" ? JSON.parse(result) : { result };
    port.postMessage({ ...answer, seconds: (performance.now() - start) / 1000 });
  } catch (error) {
    port.postMessage({ error: `This browser could not finish the work, perhaps for lack of memory (${error}).`, isBroken: true });
  }
};
