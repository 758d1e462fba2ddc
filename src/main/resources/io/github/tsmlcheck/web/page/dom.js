// Builds the page from text alone: no string is ever read as markup here.

export const byId = id => document.getElementById(id);

/** Strings among the children become text. */
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter(Boolean));
  return made;
}

export const button = (className, onclick, ...children) =>
  element('button', {type: 'button', className, onclick}, ...children);

const SIGNS = {valid: '✓', invalid: '✕', error: '✕', warning: '!', info: 'i'};

/** As in the report, a state has a sign and a word as well as a colour. */
export const badge = (state, word) => element('span', {className: `badge ${state}`},
  element('span', {className: 'sign', ariaHidden: 'true'}, SIGNS[state]), word);

export const counted = (count, noun) => `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

export function save(blob, name) {
  const href = URL.createObjectURL(blob);
  element('a', {href, download: name}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Lets each button show the panel that it controls, and hide the others. */
export function disclose(...buttons) {
  for (const pressed of buttons) {
    pressed.onclick = () => {
      const open = pressed.ariaExpanded !== 'true';
      buttons.forEach(each => expand(each, open && each === pressed));
      panelOf(pressed).querySelector('input, textarea').focus();
    };
  }
}

export function expand(control, open) {
  control.ariaExpanded = String(open);
  panelOf(control).hidden = !open;
}

const panelOf = control => byId(control.getAttribute('aria-controls'));

/** A place that shows the progress of one request at a time, and why it failed. */
export class Activity {
  #place;
  #running;

  constructor(place) {
    this.#place = place;
  }

  cancel() {
    this.#running?.abort();
    this.#place.replaceChildren();
  }

  /** The work gets a signal to stop at, and a function that takes the share uploaded. */
  async run(doing, failure, work) {
    this.cancel();
    this.#running = new AbortController();
    const signal = this.#running.signal;
    const words = element('p', {role: 'status'}, `${doing}…`);
    const bar = element('progress', {ariaLabel: doing});
    this.#place.append(
      element('div', {className: 'card progress'}, words, bar, button('', () => this.cancel(), 'Cancel')));
    const onProgress = share => {
      words.textContent = share < 1 ? 'Sending…' : `${doing}…`;
      if (share < 1) {
        bar.value = share;
      } else {
        bar.removeAttribute('value');
      }
    };
    try {
      await work({signal, onProgress});
      if (!signal.aborted) {
        this.#place.replaceChildren();
      }
    } catch (error) {
      if (!signal.aborted) {
        this.#place.replaceChildren(element('div', {className: 'card problem', role: 'alert'},
          badge('error', failure), error.message));
      }
    }
  }
}
