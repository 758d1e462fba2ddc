// The forms that fix and convert a document, and the account of what was done.

import {post} from './api.js';
import {Activity, badge, button, byId, disclose, element, expand, save} from './dom.js';
import {adviseOn} from './units.js';

function toolFor(path, verb, doing) {
  const form = byId(`${path}-form`);
  return {path, verb, doing, form, control: byId(`open-${path}`), account: form.querySelector('.account'),
    which: form.querySelector('.which select'), activity: new Activity(form.querySelector('.state'))};
}

const tools = [toolFor('fix', 'fixed', 'Repairing'), toolFor('convert', 'converted', 'Converting')];
let files = [];

/** What the user has stated stays, since the next document is likely to come from the same source. */
export function offerRewriting(chosen) {
  files = chosen;
  for (const tool of tools) {
    tool.activity.cancel();
    tool.account.replaceChildren();
    tool.which.replaceChildren(...files.map(file => element('option', {}, file.name)));
    tool.which.parentElement.hidden = files.length === 1;
    expand(tool.control, false);
  }
}

function parameters(form) {
  const text = (row, selector) => row.querySelector(selector).value.trim();
  const meanings = [...form.querySelectorAll('.meaning')].map(row => [text(row, '.written'), text(row, '.meant')])
    .filter(pair => pair.some(Boolean)).map(pair => ['assume-unit', pair.join('=')]);
  // A comma without a space may be a decimal comma, and is for the server to refuse.
  const fields = [...new FormData(form)].flatMap(([name, value]) =>
    (name === 'no-data' ? value.split(/[,;]?\s+/) : [value.trim()]).map(each => [name, each]));
  return [['format', 'json'], ...fields, ...meanings];
}

/** Another row appears once the last is filled in. */
function addMeaning(list) {
  const row = byId('meaning').content.firstElementChild.cloneNode(true);
  row.querySelector('.meant').oninput = () => row === list.lastElementChild && addMeaning(list);
  list.append(row);
}

/** Messages name the command line's options. Here each is a link that fills in its field as far as it can. */
const OPTION = /--(assume-zone|assume-time|assume-unit|no-data)(?: ('.*?'(?=[\s.,]|$)|\S*[^\s.,]))?/;
const OPTION_WORDS = {'assume-zone': 'the zone', 'assume-time': 'the time of day', 'assume-unit': 'the meaning',
  'no-data': 'the gap marker'};

function optionLink(form, name, argument = '') {
  const value = argument.replace(/^'|'$/g, '').replace(/^(ZONE|hh:mm:ss)$|(?<==)CODE$/, '');
  const fill = (input, text) => {
    input.value = text || input.value;
    input.dispatchEvent(new Event('input'));
    input.focus();
  };
  return button('link', () => {
    if (name === 'assume-unit') {
      const row = form.querySelector('.meaning:last-child');
      const [, written, meant] = value.match(/^(.*)=(.*)$/s) ?? [];
      fill(row.querySelector('.written'), written);
      fill(row.querySelector('.meant'), meant);
    } else {
      fill(form.elements[name], value);
    }
  }, `${OPTION_WORDS[name]} ${value.replace(/=$/, '')}`.trim());
}

function line(tool, state, word, entry, where = 'Line') {
  const [, message, id = entry.id] = entry.message.match(/^(.*?)(?: \[([a-z][\w.-]+)\])?$/s);
  // Splitting gives text, an option and its argument in turn.
  const parts = message.split(OPTION).map((part, n, all) =>
    n % 3 === 0 ? part : n % 3 === 1 && optionLink(tool.form, part, all[n + 1]));
  const place = entry.line > 0 && `${where} ${entry.line.toLocaleString('en')}`;
  return element('li', {}, badge(state, word),
    element('span', {}, ...parts, element('small', {}, [place, id].filter(Boolean).join(' · '))));
}

const lines = (tool, {notes = [], hints = [], report}) => element('ul', {},
  ...[...notes, ...hints].map(note =>
    line(tool, note.done ? 'valid' : 'warning', note.done ? tool.verb : 'left', note)),
  ...(report?.documents[0].findings ?? []).map(finding =>
    line(tool, finding.severity, finding.severity, finding, 'Remains in the result, at line')));

function decoded(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    bytes[i] = text.charCodeAt(i);
  }
  return bytes;
}

function showAccount(tool, source, answer, check) {
  const [, stem, ending = '.xml'] = source.name.match(/^(.*?)(\.(?!gz$)\w+)?(\.gz)?$/is);
  const result = new File([decoded(answer.document)], `${stem}-${tool.verb}${ending}`, {type: 'application/xml'});
  tool.account.append(element('p', {}, answer.summary), lines(tool, answer));
  if (answer.changed) {
    tool.account.firstChild.after(element('div', {className: 'buttons'},
      button('primary', () => save(result, result.name), `Download ${result.name}`),
      button('', () => check(result), 'Check the result'),
      button('quiet', () => save(new Blob([answer.account], {type: 'text/plain'}), `${stem}-${tool.verb}.txt`),
        'Download account')));
  }
  tool.account.focus();
}

function rewrite(tool, check) {
  const source = files[tool.which.selectedIndex];
  tool.account.replaceChildren();
  tool.activity.run(`${tool.doing} ${source.name}`, `Not ${tool.verb}`, async progress => {
    try {
      const answer = JSON.parse(await (await post(tool.path, parameters(tool.form), [source], progress)).text());
      progress.signal.throwIfAborted();
      showAccount(tool, source, answer, check);
    } catch (error) {
      if (error.document?.notes?.length) {
        tool.account.append(lines(tool, error.document));
      }
      throw error;
    }
  });
}

/** The function is given a result that the user wants checked. */
export function startRewriting(check) {
  disclose(...tools.map(tool => tool.control));
  byId('zones').append(...['Z', ...Intl.supportedValuesOf('timeZone')].map(value => element('option', {value})));
  adviseOn(byId('convert-form').elements.to, byId('target-advice'));
  for (const tool of tools) {
    addMeaning(tool.form.querySelector('.meanings'));
    tool.form.onsubmit = event => {
      event.preventDefault();
      rewrite(tool, check);
    };
  }
}
