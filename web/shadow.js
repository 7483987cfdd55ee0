// The inside of <empty-circle>.

const sheet = new CSSStyleSheet();
sheet.replaceSync(`
  :host { display: flex; flex-direction: column; position: relative; aspect-ratio: 1 / 1.05; min-height: 0; font: 14px/1.4 system-ui, sans-serif; }
  :host([hidden]), [hidden] { display: none !important; }
  .frame { position: relative; flex: 1; min-height: 0; }
  .stage, .stage > div, svg { position: absolute; inset: 0; width: 100%; height: 100%; }
  .stage { overflow: hidden; cursor: grab; user-select: none; -webkit-user-select: none; touch-action: pan-y; outline-offset: -2px; }
  .stage > div { pointer-events: none; will-change: transform; }
  :host([editable]) .stage { cursor: crosshair; touch-action: none; }
  :host([editable]) .stage.near { cursor: move; }
  .tip, [role=alert], button { border-radius: 6px; padding: 4px 10px; box-shadow: 0 1px 6px #0004; }
  .tip { position: absolute; top: 0; left: 0; max-width: min(22em, 80%); background: #1d2430; color: #fff; pointer-events: none; overflow-wrap: anywhere; }
  .tip small { display: block; color: #c9d2e0; white-space: nowrap; font-variant-numeric: tabular-nums; }
  .tools { position: absolute; right: 8px; bottom: 8px; }
  button { min-height: 36px; border: 0; background: #1d2430; color: #fff; font: inherit; cursor: pointer; }
  [role=alert] { position: absolute; inset: 8px 8px auto; width: fit-content; max-width: 40em; margin: auto; padding: 8px 14px; background: #fdecea; color: #7a1710; overflow-wrap: anywhere; }
  [role=alert]:empty { display: none; }
  [role=status] { margin: 0; padding: 6px; min-height: 1.4em; text-align: center; font-variant-numeric: tabular-nums; }
`);

/** @param {HTMLElement} host */
export function furnish(host) {
  const root = host.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [sheet];
  root.innerHTML = `
    <div class="frame">
      <div class="stage" part="stage" tabindex="0" role="application" aria-label="Diagram. Arrow keys travel, plus and minus zoom, Enter goes to the site under the pointer, Home goes back.">
        <div class="picture"></div><div class="patch" aria-hidden="true"></div><div class="overlay" aria-hidden="true"></div>
      </div>
      <div class="tip" role="tooltip" hidden><b></b><small></small></div>
      <div class="tools" hidden><button type="button" class="visit">Go to site</button> <button type="button" class="erase">Delete site</button></div>
      <div role="alert"></div>
    </div>
    <p role="status" part="status"></p>`;
  const part = (/** @type {string} */ selector) => /** @type {HTMLElement} */ (root.querySelector(selector));
  return {
    stage: part('.stage'),
    picture: part('.picture'),
    patch: part('.patch'),
    overlay: part('.overlay'),
    tip: part('.tip'),
    name: part('.tip b'),
    place: part('.tip small'),
    tools: part('.tools'),
    visit: part('.visit'),
    erase: part('.erase'),
    alert: part('[role=alert]'),
    status: part('[role=status]'),
  };
}
