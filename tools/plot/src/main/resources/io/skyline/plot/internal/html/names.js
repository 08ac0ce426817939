// Names for the result rows, placed as ScatterNames and NameColumn place them in an SVG.

const NAME_HEIGHT = 15;
const MOST_NAMES = 200;
const MOST_STACKED_NAMES = 50;
const NAME_DIRECTIONS = 24;
const NAME_RINGS = [0, 9, 18, 28, 40, 54, 70, 90];
const LEADER_COST = 12;
const WRONG_SIDE_COST = 8;
// A line that crosses more than about three points cannot be followed.
const MOST_CROSSING_COST = 200;
const COLUMN_LEADER_WIDTH = 30;
const ruler = document.createElement("canvas").getContext("2d");

// Returns the names to try: the chosen rows' first, then by rank, with the extremes ahead.
function namesFor(shown) {
  if (!view.showsNames) return [];
  const family = getComputedStyle(document.body).fontFamily;
  return shown
    .filter((row) => row.inResult)
    .sort((a, b) => (a.chosen || Infinity) - (b.chosen || Infinity) || a.level - b.level || a.turn - b.turn)
    .slice(0, MOST_NAMES)
    .map((row) => {
      const text = row.chosen && scene.scoring.best > 1 ? `${row.chosen}. ${row.name}` : row.name;
      ruler.font = `${row.chosen ? 700 : 400} 12px ${family}`;
      return { row, text, width: ruler.measureText(text).width };
    });
}

function drawName(svg, { row, text }, left, top, leader) {
  if (leader) add(svg, "polyline", { class: row.chosen ? "leader chosen" : "leader", points: leader.join(" ") });
  add(svg, "text", { class: row.chosen ? "label chosen" : "label", x: left, y: top + 11.5 }, text);
}

function spotAround([x, y], radius, width, angle, ring) {
  const [across, down] = [Math.cos(angle), Math.sin(angle)];
  // A point keeps a square free, whose edge is farther away towards the corners.
  const reach = (radius + 2.5) / Math.max(Math.abs(across), Math.abs(down)) + ring;
  const end = [x + across * reach, y + down * reach];
  const side = Math.abs(across) < 0.1 ? 0 : Math.sign(across);
  const lift = Math.max(-1, Math.min(1, down * Math.SQRT2));
  const [left, top] = [end[0] + ((side - 1) * width) / 2, end[1] + ((lift - 1) * NAME_HEIGHT) / 2];
  const leader = ring > 0 ? [[x + across * radius, y + down * radius], end] : null;
  return { box: [left, top, left + width, top + NAME_HEIGHT], leader };
}

// Draws a name in the cheapest free spot around its point, and returns whether there was one.
// `outward` is the angle towards the better corner, where no row can be.
function placeName(svg, obstacles, name, point, radius, outward) {
  // In a dense cloud, naming a best compromise is worth covering some other points.
  let [cheapest, least] = [null, name.row.chosen ? Infinity : COVERING_COST];
  for (const ring of NAME_RINGS) {
    for (let turn = 0; turn < NAME_DIRECTIONS && ring < least; turn++) {
      const angle = (2 * Math.PI * turn) / NAME_DIRECTIONS;
      const spot = spotAround(point, radius, name.width, angle, ring);
      let cost = ring + WRONG_SIDE_COST * (1 - Math.cos(angle - outward)) + obstacles.costOfName(spot.box);
      if (spot.leader && cost < least) {
        const crossing = obstacles.costOfLeader(spot.leader);
        cost += crossing > MOST_CROSSING_COST ? Infinity : LEADER_COST + crossing;
      }
      // A name without a line must be near no other point.
      if (cost < least && (spot.leader || !obstacles.isNearAnother(spot.box, point))) [cheapest, least] = [spot, cost];
    }
  }
  if (!cheapest) return false;
  const [left, top, right, bottom] = cheapest.box;
  obstacles.addBox(OBSTACLES.name, [left - 2, top, right + 2, bottom]);
  if (cheapest.leader) obstacles.addLine(OBSTACLES.leader, cheapest.leader);
  drawName(svg, name, left, top, cheapest.leader);
  return true;
}

// Stacks names left of an axis at x. Pushing them only down would keep them apart, and so would
// pushing them only up; the mean of the two does too, and centres each crowd on its rows.
function stackNames(svg, names, x, [top, bottom], heightOf) {
  const downwards = names.toSorted((a, b) => heightOf(a.row) - heightOf(b.row));
  const wanted = downwards.map((name) => heightOf(name.row));
  const [down, up, last] = [[...wanted], [...wanted], wanted.length - 1];
  for (let i = 1; i <= last; i++) {
    down[i] = Math.max(down[i], down[i - 1] + NAME_HEIGHT);
    up[last - i] = Math.min(up[last - i], up[last - i + 1] - NAME_HEIGHT);
  }
  downwards.forEach((name, i) => {
    const lowest = bottom - (last - i) * NAME_HEIGHT;
    const middle = Math.max(top + i * NAME_HEIGHT, Math.min(lowest, (down[i] + up[i]) / 2));
    const end = x - COLUMN_LEADER_WIDTH;
    drawName(svg, name, end - 3 - name.width, middle - NAME_HEIGHT / 2, [[end, middle], [x, wanted[i]]]);
  });
}

