// Parallel coordinates: one upright axis per criterion, better end up, and a line for each row.

function drawParallel(section, shown, wantedNames) {
  const count = scene.axes.length;
  const names = wantedNames.slice(0, MOST_STACKED_NAMES);
  // There may be a scroll bar as well as the margins.
  section.style.minHeight = `${names.length * NAME_HEIGHT + 90}px`;
  const [top, bottom] = [48, section.clientHeight - 34];
  const namesWidth = Math.max(0, ...names.map((name) => name.width + COLUMN_LEADER_WIDTH + 6));
  const room = section.clientWidth;
  const gap = Math.max(112, Math.floor(Math.min(room / count, (room - namesWidth) / (count - 0.5))));
  const left = Math.max(gap / 2, Math.floor(namesWidth));
  const x = (index) => left + gap * index;
  const y = (index, position) => {
    const merit = scene.axes[index].maximized ? position : scene.length - position;
    return bottom - ((bottom - top) * merit) / scene.length;
  };
  const pointsOf = (row) => row.positions.map((position, index) => [x(index), y(index, position)]);
  const { pen, svg } = layers(section, x(count - 0.5), section.clientHeight);

  function drawLines() {
    const results = shown.filter((row) => row.inResult).length;
    const opacity = Math.max(0.1, Math.min(0.9, 6 / Math.sqrt(results + 1)));
    pen.lineJoin = "round";
    for (const row of shown) {
      pen.globalAlpha = row.chosen ? 1 : row.inResult ? opacity : 0.25;
      if (row.chosen) strokeLine(pen, pointsOf(row), scene.chosenColour, 7);
      strokeLine(pen, pointsOf(row), colourOf(row), row.chosen ? 2 : 1, isMuted(row));
    }
  }

  function drawAxis(axis, index) {
    const centred = { x: x(index), "text-anchor": "middle" };
    const letters = [...axis.name];
    const most = Math.floor(gap / (CHARACTER_WIDTH + 1));
    const name = letters.length > most ? `${letters.slice(0, most - 1).join("")}\u2026` : axis.name;
    add(add(svg, "text", { class: "name", y: top - 24, ...centred }, name), "title", {}, axis.name);
    add(svg, "text", { class: "hint", y: top - 9, ...centred }, `\u2191 ${axis.preference}`);
    add(svg, "text", { class: "hint", y: bottom + 15, ...centred }, axis.scale);
    add(svg, "path", { class: "axis", d: `M${x(index)} ${top}V${bottom}` });
    for (const { pixel, label } of legibleTicks(axis, (position) => y(index, position), () => 16)) {
      add(svg, "path", { class: "axis", d: `M${x(index)} ${pixel}h3` });
      add(svg, "text", { class: "tick", x: x(index) + 6, y: pixel + 4 }, label);
    }
  }

  drawLines();
  scene.axes.forEach(drawAxis);
  stackNames(svg, names, x(0), [top, bottom], (row) => y(0, row.positions[0]));
  const line = add(svg, "polyline", { class: "highlight" });

  return {
    svg,
    pointsOf,
    pointOf: (row) => pointsOf(row)[0],
    named: names.length,
    along: (row) => y(0, row.positions[0]),
    rowAt(pointerX, pointerY) {
      const place = (pointerX - left) / gap;
      if (place < -0.1 || place > count - 0.9) return null;
      const from = Math.max(0, Math.min(count - 2, Math.floor(place)));
      return nearestRow(shown, 8, ({ positions }) => {
        const start = y(from, positions[from]);
        const rise = y(from + 1, positions[from + 1]) - start;
        return Math.abs(start + rise * (place - from) - pointerY) / Math.hypot(1, rise / gap);
      });
    },
    highlight: (row) => line.setAttribute("points", row ? pointsOf(row).join(" ") : ""),
  };
}

