const inspection = JSON.parse(document.getElementById("data").textContent);
const TRACK_COLOURS = ["#000000", "#d55e00", "#cc79a7"];
const LANDMARK_COLOURS = ["#e69f00", "#009e73", "#999999"];
const FRAME_MILLISECONDS = 400;
const PARTICLE_COLOUR = "#56b4e9";

function legend(name, colour) {
  const entry = add(byId("legend"), "span");
  add(entry, "b", "● ").style.color = colour;
  entry.append(name);
}

function weightText(weight) {
  if (weight === null) return "";
  return weight > 0 && weight < 1e-4 ? weight.toExponential(0) : (100 * weight).toFixed(2) + " %";
}

// Children are made when a node is first opened, because a tree may be large.
function showNode(parent, node, depth, chosen) {
  const opens = node.children.length > 0;
  const details = opens ? add(parent, "details") : null;
  const row = add(details ?? parent, opens ? "summary" : "div", "", "row");
  const label = add(row, "span", node.label + (node.omitted ? ` (${node.omitted} more not kept)` : ""));
  label.style.paddingLeft = depth + "rem";
  for (const [applies, mark] of [[chosen, "chosen"], [node.reused, "reused"]]) {
    if (applies) {
      row.classList.add(mark);
      add(label, "span", mark, "tag");
    }
  }
  const reusedBelow = node.children.filter((child) => child.reused).length;
  if (reusedBelow > 0) add(label, "span", ` ${reusedBelow} reused`, "note");
  [node.visits, fixed(node.value), fixed(node.reward), weightText(node.weight)].forEach((text) => add(row, "span", text));
  if (opens) {
    const fill = () => {
      if (details.children.length === 1) node.children.forEach((child) => showNode(details, child, depth + 1, false));
    };
    row.addEventListener("click", fill);
    if (chosen) row.click();
  }
}

function showStates(frame) {
  Object.entries(frame.belief).forEach(([state, weight], index) => {
    const y = 30 + 32 * index;
    const isTrue = state === frame.state;
    shape(byId("map"), "text", { x: 12, y: y - 4 }, `${state}${isTrue ? " (true)" : ""}: ${(100 * weight).toFixed(1)} %`);
    shape(byId("map"), "rect", { x: 12, y, width: 456 * weight, height: 12, fill: isTrue ? "#0072b2" : PARTICLE_COLOUR });
  });
}

function showMap({ axes, frames, landmarks }, step) {
  const flat = axes.length === 1;
  const isTrack = (axis) => axis === 0 || (axis > 1 && axes[axis].endsWith(" x") && axes[axis + 1]?.endsWith(" y"));
  const tracks = [...axes.keys()].filter(isTrack);
  const point = (position, axis, at) => (flat ? [at, position[0]] : position.slice(axis, axis + 2));
  const outline = (mark) => (flat ? [0, frames.length - 1].map((at) => [at, mark.outline[0][0]]) : mark.outline);
  const everything = frames.flatMap((frame, at) =>
    [frame.position, ...frame.particles].flatMap((position) => tracks.map((axis) => point(position, axis, at))));
  const view = projection(everything.concat(landmarks.flatMap(outline)), !flat);
  const line = (points, stroke) =>
    shape(byId("map"), "polyline", { points: points.map(view.project).join(" "), stroke, fill: "none", "stroke-width": 1.6 });
  const dot = (at, r, fill, className) => {
    const [cx, cy] = view.project(at);
    shape(byId("map"), "circle", { cx, cy, r, fill, class: className });
  };
  showAxes(byId("map"), view, flat ? ["step", axes[0]] : axes);
  [...new Set(landmarks.map((mark) => mark.name))].forEach((name, index) => {
    const colour = LANDMARK_COLOURS[index % LANDMARK_COLOURS.length];
    legend(name, colour);
    for (const points of landmarks.filter((mark) => mark.name === name).map(outline)) {
      if (points.length === 1) dot(points[0], 5, colour, "landmark");
      else line(points, colour);
    }
  });
  legend("particles", PARTICLE_COLOUR);
  tracks.forEach((axis, index) => {
    const colour = TRACK_COLOURS[index % TRACK_COLOURS.length];
    legend(axis === 0 ? "true state" : axes[axis].slice(0, -2), colour);
    frames[step].particles.forEach((particle) => dot(point(particle, axis, step), 2.5, PARTICLE_COLOUR, "particle"));
    line(frames.slice(0, step + 1).map((frame, at) => point(frame.position, axis, at)), colour);
    dot(point(frames[step].position, axis, step), 4, colour, "truth");
  });
}

function showEntropy(frames, step) {
  const points = frames.map((frame, at) => [at, frame.entropy]).filter(([, entropy]) => entropy !== null);
  byId("entropy-part").hidden = points.length === 0;
  if (points.length === 0) return;
  const svg = byId("entropy");
  const view = projection([[0, points[0][1]], ...points], false, { ...VIEW, height: 126 });
  showAxes(svg, view, ["step", ""]);
  shape(svg, "polyline", { points: points.map(view.project).join(" "), stroke: "#0072b2", fill: "none", "stroke-width": 1.6 });
  for (const [cx, cy] of points.filter(([at]) => at === step).map(view.project)) {
    shape(svg, "circle", { cx, cy, r: 4, fill: "#0072b2" });
  }
}

function showFacts({ state, entropy, move }) {
  const facts = { "True state": state };
  if (entropy !== null) facts.Entropy = `${fixed(entropy)} nats`;
  if (move) {
    Object.assign(facts, {
      Action: move.action,
      "Then observed": move.observation,
      "Belief reward": fixed(move.reward),
      Simulations: `${move.simulations}, of which ${move.reused_simulations} reused`,
      "Belief updates": move.belief_updates,
    });
  }
  Object.entries(facts).forEach(([name, value]) => {
    add(byId("facts"), "dt", name);
    add(byId("facts"), "dd", value);
  });
}

function show(wanted) {
  const run = inspection.runs[byId("run").selectedIndex];
  const last = Math.max(0, run.trace.frames.length - 1);
  const step = Math.max(0, Math.min(last, wanted));
  Object.assign(byId("step"), { max: last, value: step });
  byId("position").textContent = `step ${step} of ${last}`;
  byId("previous").disabled = step === 0;
  byId("next").disabled = step === last;
  byId("outcome").textContent = `${run.steps} steps, ${run.outcome}: ` + (run.failure ??
    `accumulated reward ${fixed(run.accumulated_reward)}, discounted return ${fixed(run.discounted_return)}`);
  ["map", "legend", "facts", "tree", "entropy", "graph", "values", "graph-note"].forEach((id) => byId(id).replaceChildren());
  const frame = run.trace.frames[step];
  if (!frame) return;
  if (run.trace.axes.length === 0) showStates(frame);
  else showMap(run.trace, step);
  showFacts(frame);
  showEntropy(run.trace.frames, step);
  showCells(frame.move?.graph, run.trace);
  const actions = [...(frame.move?.tree ?? [])].sort((first, second) => second.value - first.value);
  const chosen = actions.find((action) => action.label === frame.move.action);
  actions.forEach((action) => showNode(byId("tree"), action, 0, action === chosen));
  if (actions.length === 0) add(byId("tree"), "p", "There is no tree at this step.", "note");
}

const current = () => Number(byId("step").value);
let playing = null;

function pause() {
  clearInterval(playing);
  playing = null;
  byId("play").textContent = "Play";
}

function advance() {
  show(current() + 1);
  if (byId("next").disabled) pause();
}

function play() {
  if (byId("next").disabled) show(0);
  playing = setInterval(advance, FRAME_MILLISECONDS);
  byId("play").textContent = "Pause";
}

byId("play").onclick = () => (playing === null ? play() : pause());
inspection.runs.forEach((run) => add(byId("run"), "option", run.variant));
byId("run").onchange = byId("step").oninput = () => show(current());
byId("previous").onclick = () => show(current() - 1);
byId("next").onclick = () => show(current() + 1);
document.onkeydown = ({ key, target }) => {
  const move = { ArrowLeft: -1, ArrowRight: 1 }[key];
  if (move && !target.matches("input, select")) show(current() + move);
};
show(0);
