// The score of the best compromise. It takes the engine's steps in the engine's order, so that the
// same rows tie.

const SCORE_DIGITS = 12;
const MOST_DECIMALS = 22;

// In input order, which decides between equal scores.
const scoredRows = results.filter((row) => row.z);
const scoring = { weights: [...scene.scoring.weights], formula: scene.scoring.formula };

const FORMULAS = {
  distance: (w, z) => Math.sqrt(z.reduce((sum, each, i) => sum + w[i] * each * each, 0)),
  sum: (w, z) => z.reduce((sum, each, i) => sum + w[i] * each, 0),
  worst: (w, z) => z.reduce((most, each, i) => Math.max(most, w[i] * each), 0),
};

function isAsQueried() {
  const { weights, formula } = scene.scoring;
  return scoring.formula === formula && scoring.weights.every((weight, i) => weight === weights[i]);
}

// Returns the weights scaled to sum to 1, or null if all are 0.
function shares() {
  // Dividing by a power of two is exact, and keeps the total of the largest weights finite.
  const small = scoring.weights.map((weight) => weight / 1024);
  const total = small.reduce((sum, weight) => sum + weight, 0);
  return total > 0 ? small.map((weight) => weight / total) : null;
}

// Halves go to the even neighbour, as in Java's Math.rint.
function roundScore(score) {
  const decimals = Math.min(MOST_DECIMALS, SCORE_DIGITS - 1 - Math.floor(Math.log10(score)));
  const scale = Number(`1e${decimals}`);
  const nearest = Math.round(score * scale);
  return (nearest - score * scale === 0.5 ? nearest - (nearest % 2) : nearest) / scale;
}

// Gives each skyline row its score and its place in its group, and marks the best compromises.
// Returns whether the marks changed.
function rankRows() {
  const weights = shares();
  for (const row of scoredRows) {
    row.score = weights && roundScore(FORMULAS[scoring.formula](weights, row.z));
  }
  const placed = [];
  for (const row of scoredRows.toSorted((a, b) => a.score - b.score)) {
    row.place = weights && (placed[row.peers] = (placed[row.peers] ?? 0) + 1);
  }
  // The query's own choice saw the whole skyline, of which the page may have a sample.
  const keepsQuery = isAsQueried();
  const wanted = scene.scoring.best || 1;
  let changed = false;
  for (const row of results) {
    const chosen = keepsQuery ? row.chosenAs ?? 0 : row.place <= wanted ? row.place ?? 0 : 0;
    changed ||= chosen !== row.chosen;
    row.chosen = chosen;
  }
  return changed;
}

