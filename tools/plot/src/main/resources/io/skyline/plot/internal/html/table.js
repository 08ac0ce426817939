// The result as a sortable table, a page at a time.

const PAGE_ROWS = 100;
const NUMBER = /^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i;
const LONG_FRACTION = /^-?\d+\.\d{9,}(e[-+]?\d+)?$/i;
const collator = new Intl.Collator("en", { numeric: true });

// A quotient has some 16 digits, which would crowd out the other columns. Hovering shows them all.
function shortened(cell) {
  if (!LONG_FRACTION.test(cell)) return cell;
  return Math.abs(cell) < 1 || Math.abs(cell) >= 1e15 ? Number(cell).toPrecision(4) : Number(cell).toFixed(3);
}

// A field has a heading, the text of a row, and its key to sort by: a number, a text or null.
function cellField(index) {
  const criterion = columns.criteria.indexOf(index);
  const cell = (row) => row.cells[index] ?? "";
  const text = (row) => shortened(cell(row));
  const plainKey = (row) => (NUMBER.test(cell(row)) ? Number(cell(row)) : cell(row).trim() || null);
  const key = criterion < 0 ? plainKey : (row) => row.order[criterion];
  const isNumeric = results.some((row) => NUMBER.test(cell(row)));
  return { heading: columns.names[index], text, key, isNumeric };
}

function numberField(heading, key, format = String) {
  return { heading, key, text: (row) => (key(row) === null ? "" : format(key(row))), isNumeric: true };
}

const placeField = numberField("place", (row) => row.place ?? null);
const scoreField = numberField("score", (row) => row.score ?? null, (score) => score.toFixed(4));
const idField = numberField("row", (row) => row.id);

// What tells the rows apart comes first, since a wide table scrolls.
function tableFields() {
  const leading = new Set([columns.label, ...columns.groups]);
  if (columns.label < 0 && columns.names.length > 0 && !columns.criteria.includes(0)) leading.add(0);
  const rest = new Set([...columns.criteria, ...columns.names.keys()].filter((i) => !leading.has(i)));
  const cells = (indexes) => [...indexes].filter((index) => index >= 0).map(cellField);
  return [
    ...(scoredRows.length > 0 ? [placeField] : []),
    ...cells(leading),
    ...(scene.levels.title ? [numberField(scene.levels.title, (row) => row.rank)] : []),
    ...(scoredRows.length > 0 ? [scoreField] : []),
    ...cells(rest),
    idField,
  ];
}

const table = {
  fields: tableFields(),
  sortedBy: scoredRows.length > 0 ? placeField : idField,
  descending: false,
  rows: [],
  page: 0,
  lines: new Map(),
};

// Numbers come before texts. Missing cells are last either way, and ties stay in input order.
function compareKeys(a, b) {
  if (a === null || b === null) return (a === null) - (b === null);
  const [isNumber, otherIsNumber] = [typeof a === "number", typeof b === "number"];
  if (isNumber !== otherIsNumber) return otherIsNumber - isNumber;
  const order = isNumber ? (a > b) - (a < b) : collator.compare(a, b);
  return table.descending ? -order : order;
}

function sortTable() {
  table.rows = results
    .filter(isShown)
    .map((row) => [table.sortedBy.key(row), row])
    .sort(([a], [b]) => compareKeys(a, b))
    .map(([, row]) => row);
  table.fields.forEach((field, index) => {
    const order = field !== table.sortedBy ? "none" : table.descending ? "descending" : "ascending";
    byId("headings").children[index].setAttribute("aria-sort", order);
  });
  showPage(0);
}

function showPage(page) {
  const first = page * PAGE_ROWS;
  const shown = table.rows.slice(first, first + PAGE_ROWS);
  table.page = page;
  byId("lines").replaceChildren();
  table.lines = new Map(shown.map((row) => [row, drawLine(row)]));
  byId("table-box").scrollTop = 0;
  byId("pages").hidden = table.rows.length <= PAGE_ROWS;
  byId("page-range").textContent =
    `${count(first + 1)}\u2013${count(first + shown.length)} of ${count(table.rows.length)}`;
  byId("previous").disabled = page === 0;
  byId("next").disabled = first + PAGE_ROWS >= table.rows.length;
  markLines(null);
}

function drawLine(row) {
  const line = add(byId("lines"), "tr");
  line.classList.toggle("chosen", row.chosen > 0);
  for (const field of table.fields) {
    add(line, "td", field.isNumeric ? { class: "number" } : {}, field.text(row));
  }
  line.firstChild.prepend(addSwatch(line.firstChild, colourOf(row)));
  line.onpointerenter = () => highlight(row);
  line.onpointerleave = () => highlight(null);
  line.onfocus = () => select(row);
  return line;
}

// The Tab key stops at one line only: the selected one, or else the first.
function markLines(pointedAt) {
  const stop = table.lines.get(view.selected) ?? byId("lines").firstChild;
  for (const [row, line] of table.lines) {
    line.tabIndex = line === stop ? 0 : -1;
    line.setAttribute("aria-selected", row === view.selected);
    line.classList.toggle("pointed", row === pointedAt);
  }
}

// Turns to a row's page and scrolls the table to it, but not the window, which shows the chart.
function revealLine(row) {
  const index = table.rows.indexOf(row);
  if (index < 0) return;
  if (!table.lines.has(row)) showPage(Math.floor(index / PAGE_ROWS));
  const [box, line] = [byId("table-box"), table.lines.get(row)];
  const highest = line.offsetTop + line.offsetHeight - box.clientHeight;
  box.scrollTop = Math.min(line.offsetTop - byId("headings").offsetHeight, Math.max(box.scrollTop, highest));
}

function setUpTable() {
  for (const field of table.fields) {
    const heading = add(byId("headings"), "th", { scope: "col", class: field.isNumeric ? "number" : "" });
    add(heading, "button", {}, field.heading).onclick = () => {
      table.descending = table.sortedBy === field && !table.descending;
      table.sortedBy = field;
      sortTable();
    };
  }
  byId("previous").onclick = () => showPage(table.page - 1);
  byId("next").onclick = () => showPage(table.page + 1);
  byId("lines").onkeydown = (event) => {
    const row = stepThrough(table.rows, event, { ArrowUp: -1, ArrowDown: 1 });
    if (!row) return;
    select(row);
    table.lines.get(row).focus();
  };
}

