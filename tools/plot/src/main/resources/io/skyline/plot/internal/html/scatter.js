// The scatter plot of two axes, with the staircases if those are all the criteria.

const CHOSEN_RADIUS = 9;

function drawScatter(section, shown, names) {
  const [across, up] = [scene.axes[view.across], scene.axes[view.up]];
  const longestLabel = Math.max(2, ...up.ticks.map(([, label]) => label.length));
  const [left, right] = [36 + longestLabel * CHARACTER_WIDTH, section.clientWidth - 24];
  const [top, bottom] = [names.length > 0 ? 22 : 8, section.clientHeight - 50];
  const x = (position) => left + ((right - left) * position) / scene.length;
  const y = (position) => bottom - ((bottom - top) * position) / scene.length;
  const pointOf = (row) => [x(row.positions[view.across]), y(row.positions[view.up])];
  const { pen, svg } = layers(section, section.clientWidth, section.clientHeight);
  const obstacles = names.length > 0 ? obstacleMap([left, 1, right + 20, bottom]) : null;

  function drawAxes() {
    for (const { pixel, label } of legibleTicks(across, x, (text) => (text.length + 1) * CHARACTER_WIDTH)) {
      strokeLine(pen, [[pixel, top], [pixel, bottom]], "#e8eaee", 1);
      add(svg, "text", { class: "tick", x: pixel, y: bottom + 17, "text-anchor": "middle" }, label);
    }
    for (const { pixel, label } of legibleTicks(up, y, () => 15)) {
      strokeLine(pen, [[left, pixel], [right, pixel]], "#e8eaee", 1);
      add(svg, "text", { class: "tick", x: left - 7, y: pixel + 4, "text-anchor": "end" }, label);
    }
    add(svg, "path", { class: "axis", fill: "none", d: `M${left} ${top}V${bottom}H${right}` });
    drawTitle(across, { x: (left + right) / 2, y: bottom + 41 });
    drawTitle(up, { x: -(top + bottom) / 2, y: 15, transform: "rotate(-90)" });
  }

  // The upright axis's title is turned, and its arrow with it.
  function drawTitle(axis, place) {
    const title = add(svg, "text", { class: "title", "text-anchor": "middle", ...place });
    add(title, "tspan", { class: "name" }, axis.name);
    if (!axis.preference) return;
    const better = axis.maximized ? `${axis.preference} \u2192` : `\u2190 ${axis.preference}`;
    add(title, "tspan", { class: "hint", dx: 10 }, axis.scale ? `${axis.scale}, ${better}` : better);
  }

  function drawRing(row) {
    pen.beginPath();
    pen.arc(...pointOf(row), CHOSEN_RADIUS, 0, 2 * Math.PI);
    pen.strokeStyle = INK;
    pen.fillStyle = scene.chosenColour;
    pen.fill();
    pen.stroke();
  }

  // Returns the radius that it drew them with.
  function drawDots(dots, fullRadius) {
    const radius = dots.length > 400 ? fullRadius * 0.6 : fullRadius;
    pen.setLineDash([]);
    pen.lineWidth = 1.2;
    for (const row of dots) {
      if (row.chosen) drawRing(row);
      if (row.chosen) obstacles?.addPoint(OBSTACLES.chosenPoint, pointOf(row), CHOSEN_RADIUS);
      else if (row.inResult) obstacles?.addPoint(OBSTACLES.point, pointOf(row), radius);
      else obstacles?.addOtherPoint(pointOf(row), radius);
      pen.beginPath();
      pen.arc(...pointOf(row), radius, 0, 2 * Math.PI);
      pen.strokeStyle = colourOf(row);
      pen.fillStyle = isMuted(row) ? "#fff" : colourOf(row);
      pen.fill();
      if (isMuted(row)) pen.stroke();
    }
    return radius;
  }

  function drawStaircase(stairs) {
    const points = [];
    for (let i = 0; i < stairs.corners.length; i += 2) {
      points.push([x(stairs.corners[i]), y(stairs.corners[i + 1])]);
    }
    strokeLine(pen, points, colourOf(stairs), isMuted(stairs) ? 1 : 1.6, isMuted(stairs));
    points.slice(1).forEach((end, i) => obstacles?.addLine(OBSTACLES.staircase, [points[i], end]));
  }

  drawAxes();
  drawDots(shown.filter((row) => !row.inResult), 3.2);
  staircases.filter(isShown).forEach(drawStaircase);
  const radius = drawDots(shown.filter((row) => row.inResult), 4.2);
  const outward = Math.atan2(up.maximized ? -1 : 1, across.maximized ? 1 : -1);
  const placed = names.filter((name) =>
    placeName(svg, obstacles, name, pointOf(name.row), name.row.chosen ? CHOSEN_RADIUS : radius, outward));
  const ring = add(svg, "circle", { class: "highlight", r: 0 });

  return {
    svg,
    pointOf,
    named: placed.length,
    along: (row) => pointOf(row)[0],
    rowAt: (pointerX, pointerY) => nearestRow(shown, 15, (row) => {
      const [rowX, rowY] = pointOf(row);
      return Math.hypot(rowX - pointerX, rowY - pointerY);
    }),
    highlight(row) {
      const [cx, cy] = row ? pointOf(row) : [0, 0];
      Object.entries({ cx, cy, r: !row ? 0 : row.chosen ? CHOSEN_RADIUS + 3 : 7 }).forEach((entry) => ring.setAttribute(...entry));
    },
  };
}

