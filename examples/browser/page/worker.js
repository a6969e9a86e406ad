// @ts-check
// A web worker that runs the WebAssembly module, so that the page stays responsive.
import init, * as express from "./express_browser.js";

const ready = init();

/** @param {MessageEvent<{task: "compile" | "diff" | "validate" | "new_global_id", values: unknown[]}>} event */
onmessage = async ({ data }) => {
  try {
    await ready;
    const start = performance.now();
    const result = JSON.parse(express[data.task](...data.values));
    postMessage({ ...result, seconds: (performance.now() - start) / 1000 });
  } catch (error) {
    postMessage({ error: `It could not be finished in this browser (${error}).`, isBroken: true });
  }
};
