// The controls, the legend and the start.

let charts = [];

function redraw() {
  const shown = rows.filter(isShown).sort((a, b) => (a.chosen > 0) - (b.chosen > 0));
  const names = namesFor(shown);
  byId("parallel").hidden = scene.axes.length <= 2;
  byId("scatter").classList.toggle("named", names.length > 0);
  byId("chosen-note").hidden = !shown.some((row) => row.chosen);
  charts = [drawScatter(byId("scatter"), shown, names)];
  if (!byId("parallel").hidden) charts.push(drawParallel(byId("parallel"), shown, names));
  charts.forEach(listenTo);
  reportNames(shown.filter((row) => row.inResult).length);
  hover(null);
}

function reportNames(wanted) {
  const named = charts.map((chart) => count(chart.named));
  const where = charts.length > 1 ? ` in the scatter plot, and ${named[1]} in the parallel coordinates` : "";
  const isShort = view.showsNames && charts.some((chart) => chart.named < wanted);
  byId("names-note").textContent = isShort
    ? `Named: ${named[0]} of the ${count(wanted)} result rows shown${where}; there is no room for the rest.`
    : "";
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
    sortTable();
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
    sortTable();
  });
}
byId("names-choice").hidden = !view.showsNames;
byId("names").onchange = () => {
  view.showsNames = byId("names").checked;
  redraw();
};
document.onkeydown = (event) => {
  if (event.key !== "Escape") return;
  view.selected = null;
  hover(null);
};
document.documentElement.style.setProperty("--chosen", scene.chosenColour);
rankRows();
setUpWeights();
setUpTable();
sortTable();
drawLegend();
redraw();
window.onresize = redraw;
