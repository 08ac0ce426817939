// The data, and what the reader has chosen to see of it.

const byId = (id) => document.getElementById(id);
const scene = JSON.parse(byId("scene-data").textContent);
const columns = JSON.parse(byId("column-data").textContent);

// In the order of painting: the other rows, then the result from its worst rank to its best.
const rows = JSON.parse(byId("row-data").textContent)
  .map(([id, rank, group, level, positions, cells, resultFields]) =>
    ({ id, rank, group, level, positions, cells, inResult: group >= 0, chosen: 0, ...resultFields }))
  .sort((a, b) => a.inResult - b.inResult || b.level - a.level || b.group - a.group);
const results = rows.filter((row) => row.inResult).sort((a, b) => a.id - b.id);
const staircases = scene.staircases.map(([group, level, corners]) => ({ group, level, corners }));

// The property that colours the rows names both a row's field and its legend.
const legends = { group: scene.groups, level: scene.levels };
const OTHER_ROWS = -1;

const view = {
  across: 0,
  up: 1,
  colourBy: scene.groups.entries.length > 0 ? "group" : "level",
  hiddenEntries: new Set(),
  showsNames: columns.label >= 0,
  selected: null,
};

function isShown(series) {
  return !view.hiddenEntries.has(series[view.colourBy]);
}

function colourOf(series) {
  return legends[view.colourBy].entries[series[view.colourBy]]?.colour ?? scene.otherColour;
}

// Where colour tells the group, later ranks are hollow or dashed.
function isMuted(series) {
  return view.colourBy === "group" && series.level > 0;
}

