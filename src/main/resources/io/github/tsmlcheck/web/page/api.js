// Calls the server. Addresses are relative, so that a proxy may put the page below a path.

const UNREACHABLE = 'The server did not answer. Is it still running?';

/** A refusal. Its document is that of RFC 9457. */
export class Problem extends Error {
  constructor(document) {
    super(document.detail);
    this.document = document;
  }
}

/** The parameters are pairs, of which the empty ones are left out. */
const address = (path, parameters) => `${path}?${new URLSearchParams(parameters.filter(([, value]) => value))}`;

async function refusal(status, body) {
  const isOurs = body.type.startsWith('application/problem+json');
  return new Problem(isOurs ? JSON.parse(await body.text()) : {detail: `The server answered with status ${status}.`});
}

export async function get(path, parameters = {}, signal = undefined) {
  const response = await fetch(address(path, Object.entries(parameters)), {signal}).catch(() => {
    throw new Error(UNREACHABLE);
  });
  if (!response.ok) {
    throw await refusal(response.status, await response.blob());
  }
  return response.json();
}

/** What the server says of itself; nothing if it is unwell. */
export const health = get('health').catch(() => ({}));

export const megabytes = bytes => `${(bytes / 2 ** 20).toLocaleString('en', {maximumSignificantDigits: 4})} MB`;

/** Sends files, and gives the answer as a Blob. Unlike fetch, XMLHttpRequest tells how far an upload is. */
export async function post(path, parameters, files, {signal, onProgress}) {
  const {maxSize} = await health;
  const size = files.reduce((sum, file) => sum + file.size, 0);
  if (size > maxSize) {
    throw new Error(`That is ${megabytes(size)}, and this server takes ${megabytes(maxSize)} at a time.`);
  }
  const form = new FormData();
  for (const file of files) {
    await requireReadable(file);
    form.append('file', file);
  }
  signal.throwIfAborted();
  const request = new XMLHttpRequest();
  await new Promise((resolve, reject) => {
    request.open('POST', address(path, parameters));
    request.responseType = 'blob';
    request.upload.onprogress = event => onProgress(event.loaded / event.total);
    request.onload = resolve;
    request.onerror = request.onabort = () => reject(new Error(UNREACHABLE));
    signal.addEventListener('abort', () => request.abort());
    request.send(form);
  });
  if (request.status !== 200) {
    throw await refusal(request.status, request.response);
  }
  return request.response;
}

/** A browser reports either cause as a failure of the network. */
async function requireReadable(file) {
  try {
    await file.slice(0, 1).arrayBuffer();
  } catch {
    throw new Error(`"${file.name}" is a folder, or has changed since it was chosen. Choose the files again, or pack `
      + 'a folder as ZIP.');
  }
}
