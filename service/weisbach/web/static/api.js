// Calls to the public API, and the curl line that does the same.

import { actions, card, el } from "./dom.js";
import { system } from "./units.js";

const KEY = "weisbach-key";

export class Problem extends Error {
  constructor(message, errors = []) {
    super(message);
    this.errors = errors;
  }
}

export const storedKey = () => sessionStorage.getItem(KEY);
export const storeKey = (key) => sessionStorage.setItem(KEY, key);

export function withQuery(path, parameters) {
  const given = Object.entries(parameters).filter(([, value]) => value !== undefined && value !== "");
  return given.length ? `${path}?${new URLSearchParams(given)}` : path;
}

// The path of a route whose warnings are to be worded in the page's units.
export const worded = (path, parameters = {}) => withQuery(path, { ...parameters, units: system() === "us" ? "us" : undefined });

// A body is a File, a FormData, or anything that is sent as JSON.
export async function call(path, body, accept = "*/*", signal = null) {
  const isRaw = body instanceof File || body instanceof FormData;
  const headers = { Accept: accept, ...(storedKey() && { Authorization: `Bearer ${storedKey()}` }) };
  if (body && !(body instanceof FormData)) headers["Content-Type"] = isRaw ? "application/octet-stream" : "application/json";
  let response;
  try {
    response = await fetch(path, { method: body ? "POST" : "GET", headers, body: isRaw ? body : JSON.stringify(body), signal });
  } catch {
    throw new Problem("The service did not answer. Check that it is running, and try again.");
  }
  if (response.ok) return response;
  if (response.status === 401) document.dispatchEvent(new Event("key-needed"));
  const problem = await response.json().catch(() => ({}));
  throw new Problem(problem.detail ?? `The service answered ${response.status}.`, problem.errors);
}

export const json = async (path, body, signal) => (await call(path, body, "application/json", signal)).json();

const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

export function curl(path, body, output) {
  const parts = [`curl ${quoted(new URL(path, location.href).href)}`];
  if (storedKey()) parts.push('-H "Authorization: Bearer $KEY"');
  if (body instanceof File) parts.push(`--data-binary ${quoted(`@${body.name}`)}`);
  else if (body instanceof FormData) parts.push(...[...body].map(([name, file]) => `-F ${quoted(`${name}=@${file.name}`)}`));
  else if (body) parts.push("-H 'Content-Type: application/json'", `-d ${quoted(JSON.stringify(body))}`);
  if (output) parts.push(`-o ${quoted(output)}`);
  const text = el("pre", { class: "curl" }, parts.join(" \\\n  "));
  async function copy({ target }) {
    getSelection().selectAllChildren(text);
    // Only a secure page has a clipboard of its own.
    const copied = await (navigator.clipboard?.writeText(text.textContent).then(() => true, () => false) ?? document.execCommand("copy"));
    target.textContent = copied ? "Copied" : "Selected: copy it by hand";
  }
  const made = card("The same with curl", text, actions(el("button", { type: "button", class: "quiet", onclick: copy }, "Copy")));
  made.classList.add("on-screen");
  return made;
}
