// The sliders of the weights, and the choice of the score.

const SLIDER_STEPS = 50;

// Returns 1, 2 or 5 times a power of ten, with room to make any criterion outweigh the others.
function sliderEnd() {
  const least = Math.min(1e300, 4 * Math.max(...scene.scoring.weights));
  const power = Math.floor(Math.log10(least));
  return [1, 2, 5, 10].map((digit) => Number(`${digit}e${power}`)).find((end) => end >= least);
}

function showWeights() {
  const scaled = shares();
  byId("sliders").querySelectorAll("input").forEach((slider, index) => {
    const share = `${Math.round(100 * (scaled?.[index] ?? 0))}%`;
    slider.value = scoring.weights[index];
    slider.nextSibling.textContent = `${scoring.weights[index]} (${share})`;
    slider.setAttribute("aria-valuetext", slider.nextSibling.textContent);
  });
  byId("formula").value = scoring.formula;
  byId("weights-note").textContent = scaled ? noteOnRanking() : "All weights are 0. Raise one to rank the rows.";
}

function noteOnRanking() {
  const notes = [scene.groups.entries.length > 0 ? "The lowest score in each group is best." : "The lowest score is best."];
  if (results.length > scoredRows.length) notes.push("Only skyline rows have one.");
  if (results.length < scene.resultCount || scene.scoring.mayCutSkyline) {
    notes.push(`Places are among the ${count(scoredRows.length)} skyline rows on this page; a row left out may be better.`);
  }
  return notes.join(" ");
}

function rescore() {
  const marksChanged = rankRows();
  showWeights();
  if (table.sortedBy !== scoreField) table.sortedBy = placeField;
  table.descending = false;
  sortTable();
  if (marksChanged) redraw();
}

function setUpWeights() {
  if (scoredRows.length === 0 || scoring.weights.length < 2) return;
  const max = sliderEnd();
  scoring.weights.forEach((_, index) => {
    const label = add(byId("sliders"), "label");
    add(label, "span", {}, scene.axes[index].name);
    const slider = add(label, "input", { type: "range", min: 0, max, step: (max / SLIDER_STEPS).toPrecision(1) });
    add(label, "span", { "aria-hidden": true });
    slider.oninput = () => {
      scoring.weights[index] = slider.valueAsNumber;
      rescore();
    };
  });
  byId("formula").onchange = () => {
    scoring.formula = byId("formula").value;
    rescore();
  };
  byId("reset").onclick = () => {
    Object.assign(scoring, { weights: [...scene.scoring.weights], formula: scene.scoring.formula });
    rescore();
  };
  byId("weights").hidden = false;
  showWeights();
}

