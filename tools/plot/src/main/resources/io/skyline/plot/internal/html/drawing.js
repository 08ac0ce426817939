// What both charts draw with. Text from the data only ever reaches the page as textContent.

const CHARACTER_WIDTH = 7;
const INK = "#1d2430";
const DASHES = [4, 3];

function add(parent, tag, attributes = {}, text = "") {
  const child = document.createElementNS(
    tag === "svg" ? "http://www.w3.org/2000/svg" : parent.namespaceURI, tag);
  for (const [name, value] of Object.entries(attributes)) child.setAttribute(name, value);
  child.textContent = text;
  return parent.appendChild(child);
}

function addSwatch(parent, colour) {
  const swatch = add(parent, "span", { class: "swatch" });
  swatch.style.background = colour;
  return swatch;
}

const count = (number) => number.toLocaleString("en");

// Empties a section and gives it a canvas for the many marks, under an SVG for the labels.
function layers(section, width, height) {
  section.replaceChildren();
  const density = window.devicePixelRatio;
  const canvas = add(section, "canvas", { width: width * density, height: height * density });
  canvas.style.width = `${width}px`;
  canvas.style.height = `${height}px`;
  const pen = canvas.getContext("2d");
  pen.scale(density, density);
  return { pen, svg: add(section, "svg", { width, height }) };
}

function strokeLine(pen, points, colour, width, dashed = false) {
  pen.beginPath();
  for (const [x, y] of points) pen.lineTo(x, y);
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  pen.setLineDash(dashed ? DASHES : []);
  pen.stroke();
}

// Returns the ticks, as pixels and labels, that do not cover an earlier one.
function legibleTicks(axis, toPixel, extentOf) {
  const kept = [];
  for (const [position, label] of axis.ticks) {
    const tick = { pixel: toPixel(position), label, extent: extentOf(label) };
    const isClear = (other) => 2 * Math.abs(other.pixel - tick.pixel) >= other.extent + tick.extent;
    if (kept.every(isClear)) kept.push(tick);
  }
  return kept;
}

// Returns the nearest row within reach. A result row wins over a slightly nearer grey one.
function nearestRow(shown, reach, distanceTo) {
  let nearest = null;
  let least = Infinity;
  for (const row of shown) {
    const distance = distanceTo(row);
    const score = distance + (row.inResult ? 0 : reach / 3);
    if (distance <= reach && score <= least) [nearest, least] = [row, score];
  }
  return nearest;
}

