// Every call to the server.

const token = takeToken();

/** Moves the token from the address to the tab's storage, where a reload finds it and a bookmark does not. */
function takeToken() {
  const given = new URLSearchParams(location.search).get('token');
  if (given) {
    sessionStorage.setItem('token', given);
    history.replaceState(null, '', '/');
  }
  return sessionStorage.getItem('token');
}

/** What the server would not do. `settings` are those that the message names, such as `cost quadratic`. */
export class Refusal extends Error {
  constructor({ error, code, settings = [] }) {
    super(code === 401 ? 'This page has no valid token. Open the address that invloc serve printed.' : error);
    this.code = code;
    this.settings = settings;
  }
}

async function call(method, path, { accept = '*/*', ...request } = {}) {
  const headers = { Authorization: `Bearer ${token}`, Accept: accept };
  const response = await fetch(`/api/${path}`, { method, headers, ...request }).catch((error) => {
    throw request.signal?.aborted ? error : new Error('The server does not answer. Is invloc serve still running?');
  });
  if (!response.ok) throw new Refusal(await response.json());
  return response;
}

const json = async (...request) => (await call(...request)).json();

async function* lines(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const whole = (rest + chunk.value).split('\n');
    rest = whole.pop();
    yield* whole.map((line) => JSON.parse(line));
  }
}

/** Returns the id of the kept answer. `onLine` hears the solve's `id`, and then its `progress`. */
export async function ask({ question, options }, signal, onLine) {
  const request = { body: JSON.stringify(options), accept: 'application/x-ndjson', signal };
  let last = {};
  for await (last of lines(await call('POST', question, request))) onLine(last);
  if (!last.answer) throw new Refusal({ error: 'The server broke off its answer.', ...last });
  return last.answer;
}

export const upload = async (file) =>
  (await json('POST', `files?name=${encodeURIComponent(file.name)}`, { body: file })).id;
export const forget = (id) => json('DELETE', `files/${id}`);
export const stop = (id) => json('DELETE', `solves/${id}`);
export const pin = (id) => json('PUT', `answers/${id}`);
export const unpin = (id) => json('DELETE', `answers/${id}`);
export const download = async (id, extension) => (await call('GET', `answers/${id}.${extension}`)).blob();
export const fragment = (id, signal) => json('GET', `workbench/answers/${id}`, { signal });
export const survey = ({ mode, options }, signal) =>
  json('POST', `workbench/survey/${mode}`, { body: JSON.stringify(options), signal });
export const setup = () => json('GET', 'workbench/setup');
export const loadSession = () => json('GET', 'workbench/session');
export const saveSession = (session) => json('PUT', 'workbench/session', { body: JSON.stringify(session) });

export async function example(name) {
  return new File([await (await fetch(`/workbench/examples/${name}`)).blob()], name);
}
