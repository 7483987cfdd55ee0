// For pages that require Trusted Types. Only markup that the module wrote, with users' text escaped, passes through here.

/** @type {{ createHTML(text: string): string, createScriptURL(text: string): string } | undefined} */
let policy;

function trusted() {
  const same = (/** @type {string} */ text) => text;
  const rules = { createHTML: same, createScriptURL: same };
  try {
    policy ??= /** @type {any} */ (globalThis).trustedTypes?.createPolicy('emptycircle', rules);
  } catch {
    policy = rules;
  }
  return policy ?? rules;
}

/**
 * @param {Element | ShadowRoot} parent
 * @param {string} markup
 */
export function setMarkup(parent, markup) {
  if (markup) parent.innerHTML = trusted().createHTML(markup);
  else parent.replaceChildren();
}

/** @param {string} url */
export const scriptAt = (url) => trusted().createScriptURL(url);

/** @param {string} code */
export const scriptOf = (code) => scriptAt(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })));
