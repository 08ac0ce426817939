// What it would cost to put a name, or the line that leads to one, on each pixel of a chart.

// The cost of covering a pixel of a result point, which is more than any free spot has.
const COVERING_COST = 10000;

// The cost a pixel under a name, and under a leader. A pixel of distance from the point costs 1.
const OBSTACLES = {
  otherPoint: [0.3, 0],
  nearPoint: [0.15, 0.5],
  staircase: [2, 1],
  point: [COVERING_COST, 8],
  chosenPoint: [Infinity, 8],
  leader: [Infinity, 60],
  name: [Infinity, Infinity],
};

// A name within so many pixels of a point could be taken for that point's.
const NEARNESS = 9;
const SEVERAL_POINTS = -1;

// Boxes are [left, top, right, bottom], and lines [[x, y], [x, y]].
function obstacleMap([left, top, right, bottom]) {
  const [width, height] = [right - left, bottom - top].map((size) => Math.max(0, Math.floor(size)) + 1);
  const nameCosts = new Float32Array(width * height);
  const leaderCosts = new Float32Array(width * height);
  const column = (x) => Math.max(0, Math.min(width - 1, Math.floor(x - left)));
  const line = (y) => Math.max(0, Math.min(height - 1, Math.floor(y - top)));

  // The id of the point that each pixel is near, or 0. Points on the same pixel are one to a reader.
  const nearPoints = new Int32Array(width * height);
  const idOf = ([x, y]) => 1 + line(y) * width + column(x);
  const square = ([x, y], reach) => [x - reach, y - reach, x + reach, y + reach];

  function within(box, visit) {
    const [first, last] = [column(box[0]), column(box[2])];
    for (let y = line(box[1]); y <= line(box[3]); y++) {
      for (let pixel = y * width + first; pixel <= y * width + last; pixel++) visit(pixel);
    }
  }

  function addBox([underName, underLeader], box) {
    within(box, (pixel) => {
      nameCosts[pixel] = Math.max(nameCosts[pixel], underName);
      leaderCosts[pixel] = Math.max(leaderCosts[pixel], underLeader);
    });
  }

  function along([[fromX, fromY], [toX, toY]], visit) {
    const length = Math.max(1, Math.hypot(toX - fromX, toY - fromY));
    for (let step = 0; step <= length; step++) {
      visit(fromX + ((toX - fromX) * step) / length, fromY + ((toY - fromY) * step) / length);
    }
  }

  return {
    addBox,
    addLine: (kind, ends) => along(ends, (x, y) => addBox(kind, square([x, y], 0.5))),
    addOtherPoint: (point, radius) => addBox(OBSTACLES.otherPoint, square(point, radius)),
    addPoint(kind, point, radius) {
      const [id, near] = [idOf(point), square(point, radius + NEARNESS)];
      addBox(kind, square(point, radius));
      addBox(OBSTACLES.nearPoint, near);
      within(near, (pixel) => (nearPoints[pixel] = (nearPoints[pixel] || id) === id ? id : SEVERAL_POINTS));
    },
    isNearAnother(box, point) {
      const id = idOf(point);
      let found = false;
      within(box, (pixel) => (found ||= (nearPoints[pixel] || id) !== id));
      return found;
    },
    costOfName(box) {
      let cost = box[0] >= left && box[1] >= top && box[2] <= right && box[3] <= bottom ? 0 : Infinity;
      const [first, last] = [column(box[0]), column(box[2])];
      for (let y = line(box[1]); y <= line(box[3]) && cost < Infinity; y++) {
        for (let pixel = y * width + first; pixel <= y * width + last; pixel++) cost += nameCosts[pixel];
      }
      // Once a name covers points, staying near its own matters more than how many it covers.
      return cost < Infinity ? Math.min(cost, COVERING_COST) : cost;
    },
    costOfLeader(ends) {
      let cost = 0;
      along(ends, (x, y) => (cost += leaderCosts[line(y) * width + column(x)]));
      return cost;
    },
  };
}

