// The controls, the legend and hovering.

const CELLS_PER_LIST = 24;
let charts = [];

function redraw() {
  const shown = rows.filter(isShown);
  byId("parallel").hidden = scene.axes.length <= 2;
  charts = [drawScatter(byId("scatter"), shown)];
  if (!byId("parallel").hidden) charts.push(drawParallel(byId("parallel"), shown));
  for (const chart of charts) {
    chart.svg.onpointermove = chart.svg.onpointerdown = (event) => {
      const box = chart.svg.getBoundingClientRect();
      hover(chart.rowAt(event.clientX - box.left, event.clientY - box.top), event);
    };
    chart.svg.onpointerleave = (event) => event.pointerType === "touch" || hover(null);
  }
  hover(null);
}

function hover(row, event) {
  const tooltip = byId("tooltip");
  charts.forEach((chart) => chart.highlight(row));
  tooltip.hidden = !row;
  if (!row) return;
  describe(tooltip, row);
  tooltip.style.left = tooltip.style.top = "0";
  const { clientWidth, clientHeight } = document.documentElement;
  const fitsRight = event.clientX + 16 + tooltip.offsetWidth < clientWidth;
  const left = fitsRight ? event.clientX + 16 : event.clientX - 16 - tooltip.offsetWidth;
  const top = Math.min(event.clientY + 16, clientHeight - tooltip.offsetHeight - 4);
  tooltip.style.left = `${Math.max(4, left)}px`;
  tooltip.style.top = `${Math.max(4, top)}px`;
}

function describe(tooltip, row) {
  tooltip.replaceChildren();
  addSwatch(tooltip, colourOf(row));
  const standing = scene.levels.title ? `${scene.levels.title} ${row.rank}` : "in the skyline";
  add(tooltip, "strong", {}, `Row ${row.id}: ${row.inResult ? standing : "not in the result"}`);
  const lists = add(tooltip, "div", { class: "cells" });
  row.cells.forEach((cell, index) => {
    const list = index % CELLS_PER_LIST === 0 ? add(lists, "dl") : lists.lastChild;
    add(list, "dt", {}, columns.names[index]);
    add(list, "dd", cell === null ? { class: "missing" } : {}, cell ?? "missing");
  });
  if (columns.hidden > 0) add(tooltip, "div", { class: "missing" }, `and ${columns.hidden} more`);
}

function addSwatch(parent, colour) {
  add(parent, "span", { class: "swatch" }).style.background = colour;
}

function drawLegend() {
  const legend = byId("legend");
  const { title, entries } = legends[view.colourBy];
  legend.replaceChildren();
  if (title) add(legend, "strong", {}, title);
  entries.forEach(({ label, colour }, index) => addLegendEntry(index, label, colour));
  if (rows.some((row) => !row.inResult)) addLegendEntry(OTHER_ROWS, "other rows", scene.otherColour);
  if (rows.some(isMuted)) {
    const note = `hollow, dashed: ${scene.levels.title} > ${scene.levels.entries[0].label}`;
    add(legend, "span", { class: "note" }, note);
  }
}

function addLegendEntry(index, label, colour) {
  const button = add(byId("legend"), "button", { "aria-pressed": true, title: "Hide or show" });
  addSwatch(button, colour);
  add(button, "span", {}, label);
  button.onclick = () => {
    if (!view.hiddenEntries.delete(index)) view.hiddenEntries.add(index);
    button.setAttribute("aria-pressed", !view.hiddenEntries.has(index));
    redraw();
  };
}

function offerChoice(id, labels, selected, choose) {
  const select = byId(id);
  labels.forEach((label) => add(select, "option", {}, label));
  select.selectedIndex = selected;
  select.onchange = () => {
    choose(select.selectedIndex);
    redraw();
  };
  byId(`${id}-choice`).hidden = false;
}

if (scene.axes.length > 2) {
  const names = scene.axes.map((axis) => axis.name);
  offerChoice("across", names, view.across, (index) => (view.across = index));
  offerChoice("up", names, view.up, (index) => (view.up = index));
}
if (scene.groups.entries.length > 0 && scene.levels.entries.length > 1) {
  offerChoice("colour", [scene.groups.title, scene.levels.title], 0, (index) => {
    view.colourBy = ["group", "level"][index];
    view.hiddenEntries.clear();
    drawLegend();
  });
}
drawLegend();
redraw();
window.onresize = redraw;
