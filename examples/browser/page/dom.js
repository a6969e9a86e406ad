// @ts-check

// Small helpers for the page's elements. Text from a file is never inserted as HTML.

/** The height of a line of code, in pixels. It must agree with `--code` in `page.css`. */
export const LINE_HEIGHT = 20;

/**
 * Returns the element that `selector` finds. The type lets callers use it as any kind of control.
 * @param {string} selector
 */
export const find = (selector) => /** @type {HTMLInputElement} */ (document.querySelector(selector));

/**
 * Creates an element. Strings become text nodes.
 * @param {string} tag @param {string} className @param {(Node|string)[]} children @returns {HTMLElement}
 */
export function make(tag, className, ...children) {
  const element = Object.assign(document.createElement(tag), { className });
  element.append(...children);
  return element;
}

/** @param {string} label @param {(button: HTMLElement) => unknown} action @returns {HTMLElement} */
export function button(label, action) {
  const element = Object.assign(make("button", "", label), { type: "button" });
  element.onclick = () => action(element);
  return element;
}

/** Returns a number with its noun, as in `1,200 lines`. @param {number} count @param {string} noun */
export const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

/** @param {string} text @returns {number} */
export function lineCount(text) {
  let count = 1;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count += 1;
  return count;
}

/** Makes the browser save `text` as a file called `name`. @param {string} name @param {string} text */
export function download(name, text) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Puts `text` on the clipboard, and returns whether the browser allowed it. @param {string} text @returns {boolean} */
export function copy(text) {
  // Unlike the clipboard API, this also works on a page that is served without HTTPS.
  document.addEventListener("copy", (event) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  }, { once: true });
  return document.execCommand("copy");
}
