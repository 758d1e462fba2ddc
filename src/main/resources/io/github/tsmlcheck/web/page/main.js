import {health} from './api.js';
import {startDocuments} from './documents.js';
import {byId} from './dom.js';
import {startUnits} from './units.js';

/** Any other fragment is a place in the report. */
function showView() {
  const current = location.hash === '#units' ? 'units' : 'documents';
  for (const view of ['documents', 'units']) {
    byId(`${view}-view`).hidden = view !== current;
    byId(`to-${view}`).ariaCurrent = view === current ? 'page' : null;
  }
}

for (const input of document.querySelectorAll('input.code')) {
  Object.assign(input, {autocomplete: 'off', autocapitalize: 'off', spellcheck: false});
}
addEventListener('hashchange', showView);
showView();
startDocuments();
startUnits();
health.then(({version = ''}) => byId('version').append(version));
