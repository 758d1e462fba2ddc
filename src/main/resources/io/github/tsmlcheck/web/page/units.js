// Checks, converts and finds units as they are typed.

import {get} from './api.js';
import {badge, button, byId, counted, element} from './dom.js';

const PAUSE_MILLISECONDS = 120;

const checked = async (code, signal) => (await get('units/check', {code}, signal))[0];

/** After each pause in typing, fills a place with what the function gives. An answer that is overtaken is dropped. */
function follow(inputs, place, content) {
  let latest;
  const update = () => {
    latest?.abort();
    const {signal} = latest = new AbortController();
    setTimeout(async () => {
      const children = signal.aborted ? [] : await content(signal).catch(error => [error.message]);
      if (!signal.aborted) {
        place.replaceChildren(...children.filter(Boolean));
      }
    }, PAUSE_MILLISECONDS);
  };
  inputs.forEach(input => input.addEventListener('input', update));
}

function enter(input, text) {
  input.value = text;
  input.dispatchEvent(new Event('input'));
}

function choose(input, code) {
  enter(input, code);
  input.focus();
}

/** Says what the code in a field means, or what to write instead. */
export function adviseOn(input, place) {
  follow([input], place, async signal => {
    const code = input.value.trim();
    if (!code) {
      return [];
    }
    const unit = await checked(code, signal);
    const said = !unit.valid ? [badge('invalid', 'Not UCUM'), `${unit.messages.join('; ')}.`]
      : unit.falseFriend ? [badge('warning', 'Valid, but'), `${unit.messages.join('; ')}.`]
        : [badge('valid', 'Valid'), unit.name];
    const suggested = await Promise.all(unit.suggestions.map(each => checked(each, signal)));
    return [element('p', {}, ...said), ...suggested.map(each => button('choice', () => choose(input, each.code),
      'Write ', element('code', {}, each.code), element('small', {}, each.name)))];
  });
}

async function conversion(signal) {
  const [value, from, to, mass, charge] =
    ['unit-value', 'unit-from', 'unit-to', 'molar-mass', 'charge'].map(id => byId(id).value.trim());
  if (!value || !from || !to) {
    return [];
  }
  const units = await Promise.all([from, to].map(code => checked(code, signal)));
  if (!units.every(unit => unit.valid)) {
    return [];
  }
  try {
    const result = await get('units/convert', {value, from, to, 'molar-mass': mass, charge, digits: 10}, signal);
    return [`${value} `, element('code', {}, from), ' = ', element('strong', {}, result.value), ' ',
      element('code', {}, result.unit),
      ...result.warnings.map(warning => element('p', {}, badge('warning', 'Careful'), ` ${warning}`))];
  } catch (error) {
    return [badge('invalid', 'Not converted'), ` ${error.message}`];
  }
}

async function search(signal) {
  const q = byId('unit-query').value.trim();
  const units = q ? await get('units/search', {q}, signal) : [];
  signal.throwIfAborted();
  byId('found-count').textContent = !q ? '' : units.length ? counted(units.length, 'unit') : 'No unit matches.';
  const use = (id, code, words) =>
    Object.assign(button('quiet', () => choose(byId(id), code), words), {ariaLabel: `${words} ${code}`});
  return units.map(unit => element('li', {}, element('code', {}, unit.code),
    element('span', {}, unit.name, unit.property && element('small', {}, unit.property)),
    element('span', {}, use('unit-from', unit.code, 'From'), use('unit-to', unit.code, 'To'))));
}

export function startUnits() {
  const [from, to] = [byId('unit-from'), byId('unit-to')];
  adviseOn(from, byId('from-advice'));
  adviseOn(to, byId('to-advice'));
  follow(document.querySelectorAll('.converter input'), byId('converted'), conversion);
  follow([byId('unit-query')], byId('found'), search);
  byId('swap').onclick = () => {
    const first = from.value;
    enter(from, to.value);
    enter(to, first);
  };
}
