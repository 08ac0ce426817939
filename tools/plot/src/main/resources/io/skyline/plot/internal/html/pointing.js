// Pointing at a row and selecting it, by pointer or keyboard, in the charts and the table at once.

const CELLS_PER_LIST = 24;
const ROWS_PER_LEAP = 10;

// Shows a row everywhere. With none, the selected row comes back.
function highlight(row) {
  const selected = view.selected && isShown(view.selected) ? view.selected : null;
  charts.forEach((chart) => chart.highlight(row ?? selected));
  markLines(row);
}

function select(row) {
  view.selected = row;
  revealLine(row);
  highlight(null);
}

// Returns the row of a list that a key leads to from the selected one, or nothing for other keys.
function stepThrough(list, event, arrows) {
  const leaps = { PageUp: -ROWS_PER_LEAP, PageDown: ROWS_PER_LEAP, Home: -Infinity, End: Infinity };
  const step = { ...arrows, ...leaps }[event.key];
  if (!step || event.altKey || event.ctrlKey || event.metaKey) return null;
  event.preventDefault();
  return list[Math.max(0, Math.min(list.length - 1, list.indexOf(view.selected) + step))];
}

function listenTo(chart) {
  const section = chart.svg.parentNode;
  const corner = () => chart.svg.getBoundingClientRect();
  const rowUnder = (event) => chart.rowAt(event.clientX - corner().left, event.clientY - corner().top);
  chart.svg.onpointermove = (event) => hover(rowUnder(event), event.clientX, event.clientY);
  chart.svg.onpointerdown = (event) => {
    select(rowUnder(event));
    hover(view.selected, event.clientX, event.clientY);
  };
  chart.svg.onpointerleave = (event) => event.pointerType === "touch" || hover(null);
  section.onblur = () => hover(null);
  section.onkeydown = (event) => {
    const inOrder = results.filter(isShown).sort((a, b) => chart.along(a) - chart.along(b));
    const row = stepThrough(inOrder, event, { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 });
    if (!row) return;
    select(row);
    const [x, y] = chart.pointOf(row);
    hover(row, corner().left + x, corner().top + y);
    byId("spoken").textContent = byId("tooltip").innerText;
  };
}

function hover(row, x, y) {
  const tooltip = byId("tooltip");
  highlight(row);
  tooltip.hidden = !row;
  if (!row) return;
  describe(tooltip, row);
  tooltip.style.left = tooltip.style.top = "0";
  const { clientWidth, clientHeight } = document.documentElement;
  const fitsRight = x + 16 + tooltip.offsetWidth < clientWidth;
  const left = fitsRight ? x + 16 : x - 16 - tooltip.offsetWidth;
  const top = Math.min(y + 16, clientHeight - tooltip.offsetHeight - 4);
  tooltip.style.left = `${Math.max(4, left)}px`;
  tooltip.style.top = `${Math.max(4, top)}px`;
}

function describe(tooltip, row) {
  tooltip.replaceChildren();
  addSwatch(tooltip, colourOf(row));
  const standing = scene.levels.title ? `${scene.levels.title} ${row.rank}` : "in the skyline";
  add(tooltip, "strong", {}, `Row ${row.id}: ${row.inResult ? standing : "not in the result"}`);
  if (row.place) add(tooltip, "div", {}, `Place ${count(row.place)}, score ${scoreField.text(row)}`);
  const lists = add(tooltip, "div", { class: "cells" });
  row.cells.forEach((cell, index) => {
    const list = index % CELLS_PER_LIST === 0 ? add(lists, "dl") : lists.lastChild;
    add(list, "dt", {}, columns.names[index]);
    add(list, "dd", cell === null ? { class: "missing" } : {}, cell ?? "missing");
  });
  if (columns.hidden > 0) add(tooltip, "div", { class: "missing" }, `and ${columns.hidden} more`);
}

