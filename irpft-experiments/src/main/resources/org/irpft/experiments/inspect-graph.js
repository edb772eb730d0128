// From low to high. Its lightness rises evenly, so that it can be read without colour.
const RAMP = [[68, 1, 84], [59, 82, 139], [33, 145, 140], [94, 201, 98], [253, 231, 37]];

function rampColour(share) {
  const at = Math.max(0, Math.min(1, share)) * (RAMP.length - 1);
  const low = Math.min(RAMP.length - 2, Math.floor(at));
  return `rgb(${RAMP[low].map((part, i) => Math.round(part + (at - low) * (RAMP[low + 1][i] - part)))})`;
}

// A few barely tried cells have wild values, which must not take up the whole scale.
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
    const dot = shape(svg, "circle", { cx, cy, r, fill: colour(cell.value), class: "cell", ...ring });
    shape(dot, "title", {}, `${cell.label}\nvalue ${fixed(cell.value)}, ${cell.visits} visits\nbest action ${cell.action}`);
  }
}

function showGraph(graph, colour) {
  const svg = byId("graph");
  const place = (cell) => [cell.steps, cell.value];
  const view = projection(graph.cells.map(place), false);
  showAxes(svg, view, ["steps from the root", "value"]);
  for (const { from, to, chance } of graph.links) {
    const [[x1, y1], [x2, y2]] = [from, to].map((index) => view.project(place(graph.cells[index])));
    const look = from === 0 ? { stroke: "#d55e00", opacity: 0.9 } : { stroke: "#555", opacity: 0.05 + 0.3 * chance };
    shape(svg, "line", { x1, y1, x2, y2, class: "link", ...look });
  }
  drawCells(svg, graph, place, view, colour);
}

// With one axis there is room for the belief's spread, on which the value depends as much.
function showValues(graph, { axes, landmarks }, colour) {
  const svg = byId("values");
  const flat = axes.length === 1;
  const place = (cell) => (cell.mean.length === 0 ? null : [cell.mean[0], flat ? cell.spread : cell.mean[1]]);
  const outlines = flat ? [] : landmarks.map((mark) => mark.outline);
  const view = projection(graph.cells.map(place).filter(Boolean).concat(outlines.flat()), !flat);
  showAxes(svg, view, [`mean ${axes[0]}`, flat ? "spread" : `mean ${axes[1]}`]);
  drawCells(svg, graph, place, view, colour);
  for (const points of outlines.filter((outline) => outline.length > 1)) {
    shape(svg, "polyline", { points: points.map(view.project).join(" "), stroke: "#555", fill: "none" });
  }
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
  note.append(`${fixed(high)}. A dot is a cell, and grows with its visits; the root has a ring. Lines show where a cell's best
    action leads. These are the ${graph.cells.length} most visited cells, and ${graph.omitted} more are not shown.`);
}
