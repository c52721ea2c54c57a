'use strict';
// Text from the analysed program reaches the page only as text nodes.
const data = JSON.parse(document.getElementById('data').textContent);
const CLASSES = [...new Set(['pure', 'observer', 'procedure', 'unreached',
  ...data.functions.map(fn => fn.class)])];
const MEANINGS = {
  pure: 'It changes nothing that existed before the call, and reads nothing that changes.',
  unreached: 'No execution calls it.',
};
const CONDITIONAL = 'no effects if callbacks are pure';
const ROW_HEIGHT = 26;
const LINE_HEIGHT = 20;
const SPARE_ROWS = 20;
const EXCERPT_LENGTH = 160;
// What a browser would hide, or would obey by reordering the line.
const INVISIBLE = /[\0-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;

const byId = id => document.getElementById(id);
const view = {
  only: null, folder: '', cause: null, sort: 'place', order: 1, rows: [], chosen: null, file: null,
};

function visible(text) {
  return text.replace(INVISIBLE, found => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children.map(child => (typeof child === 'string' ? visible(child) : child)));
  return made;
}

function button(className, action, ...children) {
  const made = element('button', className, ...children);
  made.addEventListener('click', action);
  return made;
}

/** The parts of a sentence, in which the program's names stand between backticks. */
const worded = text => text.split(/`([^`]+)`/)
  .map((part, index) => (index % 2 === 0 ? part : element('samp', '', part)));

const styleOf = name => (CLASSES.slice(0, 4).includes(name) ? name : '');
const badge = name => element('span', `badge ${styleOf(name)}`, name);
const placeOf = at => `${data.files[at.file].name}:${at.line}`;
const fileOf = fn => data.files[fn.file].name;
const isConditional = fn => fn.ifCallbacksPure !== fn.class;
const isOf = (fn, group) => (group === CONDITIONAL ? isConditional(fn) : fn.class === group);
const countOf = (functions, group) => functions.filter(fn => isOf(fn, group)).length;
// The cards of the summary, and the columns of the overview.
const GROUPS = data.functions.some(isConditional) ? [...CLASSES, CONDITIONAL] : CLASSES;
const compare = (first, second) => (first < second ? -1 : first > second ? 1 : 0);

/** Keeps only the rows near the viewport in the document, so that size does not matter. */
function windowed(scroller, height, render) {
  const sheet = scroller.appendChild(element('div', ''));
  let count = 0;
  let drawn = '';
  function draw(force) {
    const first = Math.max(0, (Math.floor(scroller.scrollTop / height / SPARE_ROWS) - 1) * SPARE_ROWS);
    const last = Math.min(count, first + Math.ceil(scroller.clientHeight / height) + 3 * SPARE_ROWS);
    if (force || drawn !== `${first} ${last}`) {
      drawn = `${first} ${last}`;
      sheet.style.paddingTop = `${first * height}px`;
      sheet.replaceChildren();
      for (let index = first; index < last; index++) sheet.append(render(index));
    }
  }
  scroller.addEventListener('scroll', () => draw(false));
  window.addEventListener('resize', () => draw(false));
  return {
    show(rows, focus) {
      count = rows;
      sheet.style.paddingTop = '0';
      sheet.style.height = `${rows * height}px`;
      const above = focus * height - scroller.scrollTop;
      if (focus >= 0 && (above < 0 || above > scroller.clientHeight - 2 * height)) {
        scroller.scrollTop = focus * height - scroller.clientHeight / 3;
      }
      draw(true);
    },
  };
}

const list = windowed(byId('list'), ROW_HEIGHT, index => {
  const fn = view.rows[index];
  const verdict = element('span', '', badge(fn.class));
  if (isConditional(fn)) {
    verdict.append(element('span', `badge condition ${styleOf(fn.ifCallbacksPure)}`, `${fn.ifCallbacksPure} if\u2026`));
    verdict.title = `${fn.ifCallbacksPure} if its callbacks are pure`;
  }
  const row = element('div', 'row', element('span', '', fn.name), verdict,
    element('span', 'place', placeOf(fn).split('/').pop()));
  row.title = visible(`${placeOf(fn)} ${fn.reason}`);
  row.setAttribute('role', 'option');
  row.setAttribute('aria-selected', fn === view.chosen);
  row.addEventListener('click', () => choose(fn));
  return row;
});

const source = windowed(byId('source'), LINE_HEIGHT, index => {
  const { lines, starts, owners } = layOut(view.file);
  const gutter = element('span', `number ${styleOf(owners[index]?.class ?? '')}`, `${index + 1}`);
  const line = element('div', 'line', gutter);
  let done = 0;
  for (const fn of starts.get(index) ?? []) {
    line.append(visible(lines[index].slice(done, fn.column - 1)),
      button(`badge ${styleOf(fn.class)}`, () => choose(fn), fn.class));
    done = fn.column - 1;
  }
  line.append(visible(lines[index].slice(done)));
  const here = at => data.files[at.file] === view.file && at.line === index + 1;
  line.classList.toggle('chosen', view.chosen !== null && here(view.chosen));
  line.classList.toggle('witness', view.chosen !== null && view.chosen.witnesses.some(here));
  return line;
});

/** A file's lines, the functions that start on each, and the innermost function around each. */
function layOut(file) {
  if (!file.layout) {
    const lines = (file.text ?? 'The source could not be read.').split(/\r\n|[\n\r\u2028\u2029]/);
    const starts = new Map();
    const owners = new Array(lines.length);
    file.functions.sort((first, second) => first.line - second.line || first.column - second.column);
    for (const fn of file.text === null ? [] : file.functions) {
      if (!starts.has(fn.line - 1)) starts.set(fn.line - 1, []);
      starts.get(fn.line - 1).push(fn);
      owners.fill(fn, fn.line - 1, fn.endLine);
    }
    file.layout = { lines, starts, owners };
  }
  return file.layout;
}

function showPane(overview) {
  byId('overview').hidden = !overview;
  byId('reading').hidden = overview;
}

function showSource(fileIndex, line) {
  view.file = data.files[fileIndex];
  byId('file').value = fileIndex;
  byId('source').scrollLeft = 0;
  source.show(layOut(view.file).lines.length, line - 1);
}

function describeWitness(witness) {
  if (witness.line === 0) return element('p', '', ...worded(witness.text));
  const line = layOut(data.files[witness.file]).lines[witness.line - 1] ?? '';
  const from = line.length > EXCERPT_LENGTH ? witness.column - 1 : 0;
  return element('p', '', ...worded(`${witness.text} at `),
    button('', () => showSource(witness.file, witness.line), placeOf(witness)),
    element('code', '', line.slice(from, from + EXCERPT_LENGTH).trim()));
}

function choose(fn) {
  view.chosen = fn;
  showPane(false);
  const parts = [element('h2', '', fn.name, badge(fn.class)), ...fn.witnesses.map(describeWitness)];
  if (Object.hasOwn(MEANINGS, fn.class)) parts.push(element('p', '', MEANINGS[fn.class]));
  if (isConditional(fn)) {
    parts.push(element('p', '', 'If its callbacks are pure: ', badge(fn.ifCallbacksPure)));
  }
  if (fn.promise !== null) {
    const trust = fn.assumes.length === 0 ? '' : `, trusting ${fn.assumes.join(' and ')}`;
    parts.push(element('p', '', 'It can promise ', element('samp', '', fn.promise), `${trust}.`));
  }
  if (fn.footprint) parts.push(element('p', 'place', `In all, it ${fn.footprint}.`));
  byId('detail').replaceChildren(...parts);
  list.show(view.rows.length, view.rows.indexOf(fn));
  showSource(fn.file, fn.line);
}

const ORDERS = {
  name: (first, second) => compare(first.key, second.key),
  class: (first, second) => CLASSES.indexOf(first.class) - CLASSES.indexOf(second.class)
    || CLASSES.indexOf(first.ifCallbacksPure) - CLASSES.indexOf(second.ifCallbacksPure),
  place: (first, second) => first.index - second.index,
};

function showSummary(functions) {
  for (const [index, name] of GROUPS.entries()) {
    const card = byId('summary').children[index];
    card.lastChild.textContent = countOf(functions, name);
    card.setAttribute('aria-pressed', view.only === name);
  }
}

/** The longest folder that holds all the functions, with its slash. */
function commonFolder(functions) {
  let folder = functions.length === 0 ? '' : fileOf(functions[0]).replace(/[^/]*$/, '');
  for (const fn of functions) {
    while (!fileOf(fn).startsWith(folder)) folder = folder.replace(/[^/]*\/$/, '');
  }
  return folder;
}

function openFolder(folder) {
  view.folder = folder;
  refresh();
}

function showCrumbs(top, folder) {
  let path = top;
  const crumbs = [button('link', () => openFolder(''), top || 'All files')];
  for (const part of folder.slice(top.length).match(/[^/]*\//g) ?? []) {
    const target = (path += part);
    crumbs.push('\u00a0\u203a\u00a0', button('link', () => openFolder(target), part));
  }
  byId('crumbs').replaceChildren(...crumbs);
}

function folderRow(folder, name, functions) {
  const open = () => (name.endsWith('/') ? openFolder(folder + name) : choose(functions[0]));
  const shares = element('div', 'shares', ...CLASSES.map(group => {
    const share = element('span', styleOf(group));
    share.style.flexGrow = countOf(functions, group);
    return share;
  }));
  return element('tr', '', element('td', '', button('link', open, name)), element('td', '', shares),
    ...GROUPS.map(group => element('td', '', `${countOf(functions, group) || ''}`)));
}

/** A row for each subfolder and file of the folder. */
function showFolders(folder, functions) {
  const parts = new Map();
  for (const fn of functions) {
    const [name] = fileOf(fn).slice(folder.length).match(/^[^/]*\/?/);
    if (!parts.has(name)) parts.set(name, []);
    parts.get(name).push(fn);
  }
  const names = [...parts.keys()]
    .sort((first, second) => second.endsWith('/') - first.endsWith('/') || compare(first, second));
  const headings = GROUPS.map(group => element('th', '', group === CONDITIONAL ? 'conditional' : badge(group)));
  byId('folders').replaceChildren(
    element('tr', '', element('th', '', 'Folder or file'), element('th', ''), ...headings),
    ...names.map(name => folderRow(folder, name, parts.get(name))));
}

function showCauses(functions) {
  byId('causes').replaceChildren();
  for (const [index, cause] of data.causes.entries()) {
    const count = functions.filter(fn => fn.cause === index).length;
    const toggle = button('link', () => {
      view.cause = view.cause === index ? null : index;
      refresh();
    }, `${count} function${count === 1 ? '' : 's'}`);
    toggle.setAttribute('aria-pressed', view.cause === index);
    if (count > 0 || view.cause === index) {
      byId('causes').append(element('li', '', toggle, ...worded(` ${cause.text}`),
        element('p', 'place', ...worded(cause.advice))));
    }
  }
  byId('causes-title').hidden = byId('causes').children.length === 0;
}

function refresh() {
  const words = byId('filter').value.toLowerCase().split(/\s+/);
  const all = byId('dependencies').checked;
  const everywhere = data.functions.filter(fn => all || !fn.dependency);
  const top = commonFolder(everywhere);
  const folder = view.folder.startsWith(top) ? view.folder : top;
  const functions = everywhere.filter(fn => fileOf(fn).startsWith(folder));
  view.rows = functions
    .filter(fn => isOf(fn, view.only ?? fn.class) && (view.cause ?? fn.cause) === fn.cause)
    .filter(fn => words.every(word => fn.key.includes(word)))
    .sort((first, second) => view.order * ORDERS[view.sort](first, second));
  showSummary(functions);
  showCrumbs(top, folder);
  showFolders(folder, functions);
  showCauses(functions);
  for (const column of byId('columns').children) {
    column.dataset.order = column.dataset.sort === view.sort ? view.order : 0;
  }
  byId('shown').textContent = `${view.rows.length} of ${everywhere.length}`;
  list.show(view.rows.length, 0);
}

function listen() {
  byId('filter').addEventListener('input', refresh);
  byId('dependencies').addEventListener('change', refresh);
  byId('back').addEventListener('click', () => showPane(true));
  byId('file').addEventListener('change', event => showSource(Number(event.target.value), 1));
  byId('columns').addEventListener('click', ({ target }) => {
    if (!target.dataset.sort) return;
    view.order = view.sort === target.dataset.sort ? -view.order : 1;
    view.sort = target.dataset.sort;
    refresh();
  });
  byId('list').addEventListener('keydown', event => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const next = step && view.rows[view.rows.indexOf(view.chosen) + step];
    if (next) {
      event.preventDefault();
      choose(next);
    }
  });
}

function start() {
  document.title = visible(`Purelog: ${data.program}`);
  byId('program').textContent = visible(data.program);
  byId('context').textContent = data.context;
  for (const [index, file] of data.files.entries()) {
    file.functions = [];
    byId('file').append(new Option(visible(file.name), index));
  }
  for (const [index, fn] of data.functions.entries()) {
    fn.index = index;
    fn.key = `${fn.name} ${placeOf(fn)} ${fn.class} ${fn.promise ?? ''} ${fn.reason}`.toLowerCase();
    data.files[fn.file].functions.push(fn);
  }
  for (const name of GROUPS) {
    const toggle = () => {
      view.only = view.only === name ? null : name;
      refresh();
    };
    byId('summary').append(button('', toggle, badge(name), element('b', '')));
  }
  byId('notes').hidden = data.notes.length === 0;
  byId('notes').firstChild.textContent = `Diagnostics (${data.notes.length})`;
  for (const note of data.notes) byId('notes').lastChild.append(element('li', '', note));
  byId('dependencies').checked = data.all;
  byId('dependencies-label').hidden = !data.functions.some(fn => fn.dependency);
  document.body.classList.toggle('conditional', GROUPS.includes(CONDITIONAL));
  listen();
  refresh();
  if (data.files.length > 0) showSource(view.rows[0]?.file ?? 0, 1);
  showPane(new Set(view.rows.map(fn => fn.file)).size > 1);
}

start();
