// Takes documents in, and shows the server's report on them.

import {health, megabytes, post} from './api.js';
import {Activity, byId, counted, disclose, expand, save} from './dom.js';
import {offerRewriting, startRewriting} from './rewrite.js';

/** The report is the only markup that the page takes in. The server has escaped the users' text in it. */
const asReport = {createHTML: text => text};
const reportPolicy = window.trustedTypes?.createPolicy('report', asReport) ?? asReport;

const checking = new Activity(byId('checking'));
const saving = new Activity(byId('saving'));
const shown = {files: [], phase: '', report: null};

const subject = files => files.length === 1 ? files[0].name : counted(files.length, 'file');
const stem = files => files.length === 1 ? files[0].name.replace(/(\.\w+)?(\.gz)?$/i, '') : 'documents';

function check(files) {
  if (files.length === 0) {
    return;
  }
  if (location.hash) {
    location.hash = 'check';
  }
  byId('documents-view').classList.add('begun');
  expand(byId('open-paste'), false);
  clearReport();
  offerRewriting(files);
  Object.assign(shown, {files, phase: byId('phase').value});
  checking.run(`Checking ${subject(files)}`, 'Not checked', async progress => {
    const report = await validate('html', progress);
    const html = await report.text();
    progress.signal.throwIfAborted();
    shown.report = report;
    showReport(html);
  });
}

const validate = (format, progress) =>
  post('validate', [['format', format], ['phase', shown.phase]], shown.files, progress);

function clearReport() {
  saving.cancel();
  byId('tools').hidden = true;
  byId('outcome').replaceChildren();
  byId('report').replaceChildren();
  document.title = 'tsmlcheck';
}

function showReport(html) {
  const report = new DOMParser().parseFromString(reportPolicy.createHTML(html), 'text/html');
  for (const link of report.querySelectorAll('a[href^="http"]')) {
    Object.assign(link, {target: '_blank', rel: 'noreferrer'});
  }
  document.title = report.title;
  byId('outcome').append(...report.querySelectorAll('body > :not(main, footer)'));
  byId('report').append(...report.querySelector('main').children);
  byId('tools').hidden = false;
  byId('outcome').focus({preventScroll: true});
  scrollTo(0, 0);
}

/** The text is sent in UTF-8, whatever the file that it was copied from was in. */
const pastedFile = text =>
  new File([text.replace(/^(<\?xml[^>]*?encoding\s*=\s*["'])[^"']*/, '$1UTF-8')], 'pasted.xml');

function takeDrops() {
  const hasFiles = event => event.dataTransfer.types.includes('Files');
  const highlight = on => document.body.classList.toggle('dragging', on);
  addEventListener('dragover', event => {
    if (hasFiles(event)) {
      event.preventDefault();
      highlight(true);
    }
  });
  addEventListener('dragleave', event => highlight(event.relatedTarget !== null && hasFiles(event)));
  addEventListener('drop', event => {
    highlight(false);
    if (hasFiles(event)) {
      event.preventDefault();
      check([...event.dataTransfer.files]);
    }
  });
}

function takePastes() {
  disclose(byId('open-paste'));
  byId('paste-form').onsubmit = event => {
    event.preventDefault();
    check([pastedFile(byId('pasted').value)]);
  };
  addEventListener('paste', event => {
    if (byId('documents-view').hidden || event.target.closest?.('input, textarea')) {
      return;
    }
    const text = event.clipboardData.getData('text');
    if (/^\s*</.test(text)) {
      byId('pasted').value = text;
      check([pastedFile(text)]);
    } else {
      check([...event.clipboardData.files]);
    }
  });
}

export function startDocuments() {
  takeDrops();
  takePastes();
  startRewriting(file => check([file]));
  const picker = byId('picker');
  byId('choose').onclick = () => picker.click();
  picker.onchange = () => {
    check([...picker.files]);
    // Otherwise the same file could not be chosen again after it was edited.
    picker.value = '';
  };
  byId('try-example').onclick = () => checking.run('Fetching the example', 'No example',
    async () => check([new File([await (await fetch('example.xml')).blob()], 'example.xml')]));
  byId('phase').onchange = () => check(shown.files);
  byId('save-report').onclick = () => save(shown.report, `${stem(shown.files)}-report.html`);
  byId('save-svrl').onclick = () => saving.run('Writing the SVRL', 'No SVRL', async progress => {
    const svrl = await validate('svrl', progress);
    save(svrl, stem(shown.files) + (svrl.type === 'application/zip' ? '-svrl.zip' : '.svrl'));
  });
  health.then(({maxSize}) => byId('size-limit').append(maxSize ? `, up to ${megabytes(maxSize)}` : ''));
}
