// @ts-check

// What the user has given to the page and chosen on it. A reload keeps everything except
// the model and the choice under "Check against".

/** @typedef {import("./sorting.js").Inputs} Inputs */

const STORAGE_KEY = "express-page-1";

export const state = {
  /** The key in `JOBS` of the job whose tab is selected. */
  job: "compile",
  /** @type {Inputs} */
  inputs: { schema: null, older: null, model: null },
  /** @type {import("./jobs.js").Settings} */
  settings: { builtIn: "", encoding: "", hasPack: false },
};

/**
 * Stores the state for this tab of the browser. Returns `false` if the browser refuses, as it does for
 * schemas of more than a few megabytes.
 * @returns {boolean}
 */
export function store() {
  try {
    // Remove the earlier state first, so that a refusal cannot bring back an outdated schema.
    sessionStorage.removeItem(STORAGE_KEY);
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify({ ...state, inputs: { ...state.inputs, model: null } }));
    return true;
  } catch {
    return false;
  }
}

try {
  Object.assign(state, JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "{}"));
} catch {
  // The browser allows no storage, so the page starts empty. `store` fails too, and the user is told then.
}
