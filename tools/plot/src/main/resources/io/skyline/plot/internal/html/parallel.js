// Parallel coordinates: one upright axis per criterion, better end up, and a line for each row.

function drawParallel(section, shown) {
  const count = scene.axes.length;
  const gap = Math.max(112, Math.floor(section.clientWidth / count));
  const [top, bottom] = [48, section.clientHeight - 34];
  const x = (index) => gap * (index + 0.5);
  const y = (index, position) => {
    const merit = scene.axes[index].maximized ? position : scene.length - position;
    return bottom - ((bottom - top) * merit) / scene.length;
  };
  const pointsOf = (row) => row.positions.map((position, index) => [x(index), y(index, position)]);
  const { pen, svg } = layers(section, gap * count, section.clientHeight);

  function drawLines() {
    const results = shown.filter((row) => row.inResult).length;
    const opacity = Math.max(0.1, Math.min(0.9, 6 / Math.sqrt(results + 1)));
    for (const row of shown) {
      pen.globalAlpha = row.inResult ? opacity : 0.25;
      strokeLine(pen, pointsOf(row), colourOf(row), 1, isMuted(row));
    }
  }

  function drawAxis(axis, index) {
    const centred = { x: x(index), "text-anchor": "middle" };
    const letters = [...axis.name];
    const room = Math.floor(gap / (CHARACTER_WIDTH + 1));
    const name = letters.length > room ? `${letters.slice(0, room - 1).join("")}\u2026` : axis.name;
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
  const line = add(svg, "polyline", { class: "highlight" });

  return {
    svg,
    pointsOf,
    rowAt(pointerX, pointerY) {
      const place = pointerX / gap - 0.5;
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

