// Builds elements. Children that are strings become text, so nothing of a user's is read as markup.

export const byId = (id) => document.getElementById(id);

/** Properties whose name has a hyphen, and `list`, are set as attributes. Children that are false are left out. */
export function make(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (name.includes('-') || name === 'list') element.setAttribute(name, value);
    else element[name] = value;
  }
  element.append(...children.flat().filter(Boolean));
  return element;
}

export function button(text, onclick, properties = {}) {
  return make('button', { type: 'button', className: 'button', onclick, ...properties }, text);
}

/** Replaces an element's children only if `key` has changed, so that the focus within it survives. */
export function redraw(element, key, children) {
  const text = JSON.stringify(key);
  if (element.drawnFor === text) return;
  element.drawnFor = text;
  element.replaceChildren(...children());
}

/** Shows a fault that belongs to no answer, until it is dismissed. */
export function raise(error) {
  const alert = byId('alert');
  alert.querySelector('p').textContent = error.message;
  alert.querySelector('button').onclick = () => {
    alert.hidden = true;
  };
  alert.hidden = false;
}
