// The colours of values from low to high. Their lightness rises evenly, so that the scale can be read in grey.
const RAMP = [[68, 1, 84], [59, 82, 139], [33, 145, 140], [94, 201, 98], [253, 231, 37]];

function rampColour(share) {
  const at = Math.max(0, Math.min(1, share)) * (RAMP.length - 1);
  const low = Math.min(RAMP.length - 2, Math.floor(at));
  return `rgb(${RAMP[low].map((part, i) => Math.round(part + (at - low) * (RAMP[low + 1][i] - part)))})`;
}

// The scale leaves out the 5 % of cells at each end, because barely visited cells can have extreme values.
function valueRange(cells) {
  const values = cells.map((cell) => cell.value).sort((first, second) => first - second);
  const margin = Math.floor(values.length / 20);
  return [values[margin], values.at(-1 - margin)];
}

function drawCells(svg, graph, place, view, colour) {
  const most = Math.max(1, ...graph.cells.map((cell) => cell.visits));
  // The root comes last, and so lies on top.
  for (const [index, cell] of [...graph.cells.entries()].reverse().filter(([, each]) => place(each))) {
    const [cx, cy] = view.project(place(cell));
    const r = 2.5 + 6 * Math.sqrt(cell.visits / most);
    const ring = index === 0 ? { stroke: "#d55e00", "stroke-width": 3 } : { stroke: "#fff", "stroke-width": 0.5 };
    const dot = shape(svg, "circle", { cx, cy, r, fill: colour(cell.value), class: "cell", "data-cell": index, ...ring });
    dot.onclick = () => {
      selectCell(graph, index);
      revealCell(index);
    };
    shape(dot, "title", {}, `${cell.label}\nvalue ${fixed(cell.value)}, ${cell.visits} visits`);
  }
}

function showGraph(graph, colour) {
  const svg = byId("graph");
  const place = (cell) => [cell.steps, cell.value];
  const view = projection(graph.cells.map(place), false);
  showAxes(svg, view, ["steps from the root", "value"], true);
  // The root's links come last, and so lie on top.
  for (const { from, to, chance: probability } of [...graph.links].reverse()) {
    const [[x1, y1], [x2, y2]] = [from, to].map((index) => view.project(place(graph.cells[index])));
    const look = from === 0 ? { stroke: "#d55e00", opacity: 0.9 } : { stroke: "#555", opacity: 0.05 + 0.3 * probability };
    const line = shape(svg, "line", { x1, y1, x2, y2, class: "link", "data-from": from, "data-to": to, ...look });
    shape(line, "title", {}, `cell ${from} to cell ${to}: ${percent(probability)}`);
  }
  drawCells(svg, graph, place, view, colour);
}

// With only one axis, the vertical axis shows the belief's standard deviation.
function showValues(graph, { axes, bodies, landmarks }, colour) {
  const svg = byId("values");
  const [across, up] = bodies[0].axes;
  const flat = up === undefined;
  const place = (cell) => (cell.mean.length === 0 ? null : [cell.mean[across], flat ? cell.spread : cell.mean[up]]);
  const outlines = flat ? [] : landmarks.map((mark) => mark.outline);
  const view = projection(graph.cells.map(place).filter(Boolean).concat(outlines.flat()), !flat);
  showAxes(svg, view, [`mean ${axes[across]}`, flat ? "standard deviation" : `mean ${axes[up]}`]);
  drawCells(svg, graph, place, view, colour);
  for (const points of outlines.filter((outline) => outline.length > 1)) {
    shape(svg, "polyline", { points: points.map(view.project).join(" "), stroke: "#555", fill: "none" });
  }
}

// Marks a cell in both pictures, and lists where its action leads.
function selectCell(graph, index) {
  const cell = graph.cells[index];
  for (const mark of document.querySelectorAll("#graph-part .cell, #graph-part .link")) {
    mark.classList.toggle("selected", Number(mark.dataset.cell ?? mark.dataset.from) === index);
  }
  document.querySelectorAll("#graph-part .cell.selected").forEach((dot) => dot.parentNode.append(dot));
  const panel = byId("cell");
  panel.replaceChildren();
  add(panel, "b", cell.label);
  panel.append(`. Value ${fixed(cell.value)}, ${cell.visits} visits. `);
  if (cell.action === "") {
    panel.append("No action has been tried here.");
    return;
  }
  panel.append(`The ${index === 0 ? "action taken" : "best action"}, ${cell.action}, leads to: `);
  const links = graph.links.filter((link) => link.from === index).sort((first, second) => second.chance - first.chance);
  for (const link of links) {
    add(panel, "button", `cell ${link.to} (${percent(link.chance)})`, "to-cell").onclick = () => {
      selectCell(graph, link.to);
      revealCell(link.to);
    };
    panel.append(" ");
  }
  const rest = 1 - links.reduce((sum, link) => sum + link.chance, 0);
  if (rest > ROUNDING_ERROR) panel.append(`cells that are not shown, or a terminal state (${percent(rest)})`);
}

function showCells(graph, trace) {
  byId("graph-part").hidden = !graph;
  byId("values-part").hidden = trace.axes.length === 0;
  if (!graph) return;
  const [low, high] = valueRange(graph.cells);
  const colour = (value) => rampColour((value - low) / (high - low || 1));
  showGraph(graph, colour);
  if (trace.axes.length > 0) showValues(graph, trace, colour);
  const note = byId("graph-note");
  note.append(`Value ${fixed(low)}`);
  add(note, "span", "", "ramp").style.background = `linear-gradient(to right, ${RAMP.map((rgb) => `rgb(${rgb})`)})`;
  note.append(`${fixed(high)}. A dot is a cell, and its size grows with its visits. The root has a ring. Orange lines
    lead to the outcomes of the action taken, and grey lines to those of each other cell's best action. The pictures show the
    ${graph.cells.length} most visited cells, and leave out ${graph.omitted}. Click a dot to see its outcomes and its row in the table.`);
}
