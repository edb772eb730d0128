"use strict";

const inspection = JSON.parse(document.getElementById("data").textContent);
const byId = (id) => document.getElementById(id);
const fixed = (value) => (value === null ? "" : Number(value).toFixed(2));
const VIEW = { left: 44, top: 12, width: 424, height: 376 };
const TRACK_COLOURS = ["#000000", "#d55e00", "#cc79a7"];
const LANDMARK_COLOURS = ["#e69f00", "#009e73", "#999999"];
const PARTICLE_COLOUR = "#56b4e9";

function add(parent, tag, text = "", className = "") {
  const child = parent.appendChild(document.createElement(tag));
  child.textContent = text;
  child.className = className;
  return child;
}

function shape(tag, attributes, text = "") {
  const child = byId("map").appendChild(document.createElementNS(byId("map").namespaceURI, tag));
  Object.entries(attributes).forEach(([name, value]) => child.setAttribute(name, value));
  child.textContent = text;
}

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
  const label = add(row, "span", node.label + (node.omitted ? ` (${node.omitted} actions not kept)` : ""));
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
    shape("text", { x: 12, y: y - 4 }, `${state}${isTrue ? " (true)" : ""}: ${(100 * weight).toFixed(1)} %`);
    shape("rect", { x: 12, y, width: 456 * weight, height: 12, fill: isTrue ? "#0072b2" : PARTICLE_COLOUR });
  });
}

// Fits the whole episode, so that the view holds still from step to step.
function projection(points, evenScales) {
  const span = (axis) => {
    const low = points.reduce((least, point) => Math.min(least, point[axis]), Infinity);
    const high = points.reduce((most, point) => Math.max(most, point[axis]), -Infinity);
    return { middle: (low + high) / 2, size: 1.08 * (high - low) || 1 };
  };
  const [x, y] = [span(0), span(1)];
  if (evenScales) {
    x.size = Math.max(x.size, (y.size * VIEW.width) / VIEW.height);
    y.size = (x.size * VIEW.height) / VIEW.width;
  }
  const project = ([px, py]) => [
    VIEW.left + VIEW.width * (0.5 + (px - x.middle) / x.size),
    VIEW.top + VIEW.height * (0.5 - (py - y.middle) / y.size),
  ];
  return { x, y, project };
}

function ticks({ middle, size }) {
  const power = 10 ** Math.floor(Math.log10(size / 8));
  const gap = power * [1, 2, 5, 10].find((factor) => size / (power * factor) <= 8);
  const first = Math.ceil((middle - size / 2) / gap);
  const count = Math.floor((middle + size / 2) / gap) - first + 1;
  return Array.from({ length: count }, (_, index) => Number(((first + index) * gap).toPrecision(14)));
}

// Long numbers would run into each other and off the page, so they are shown as offsets from a round one.
function labelled(span, name) {
  const values = ticks(span);
  const power = 10 ** Math.ceil(Math.log10(span.size));
  const isLong = values.some((tick) => String(tick).length > 5) && Math.abs(span.middle) > 10 * span.size;
  const offset = isLong ? Number((Math.floor(span.middle / power) * power).toPrecision(14)) : 0;
  const digits = Math.max(0, Math.min(100, 3 - Math.floor(Math.log10(span.size))));
  return {
    marks: values.map((tick) => [tick, Number((tick - offset).toFixed(digits))]),
    title: offset === 0 ? name : `${name} ${offset > 0 ? "−" : "+"} ${Math.abs(offset)}`,
  };
}

function showAxes({ x, y, project }, names) {
  const [across, up] = [labelled(x, names[0]), labelled(y, names[1])];
  for (const [tick, text] of across.marks) {
    const [at] = project([tick, 0]);
    shape("line", { x1: at, x2: at, y1: VIEW.top, y2: VIEW.top + VIEW.height, stroke: "#eee" });
    shape("text", { x: at, y: 401, "text-anchor": "middle" }, text);
  }
  for (const [tick, text] of up.marks) {
    const [, at] = project([0, tick]);
    shape("line", { y1: at, y2: at, x1: VIEW.left, x2: VIEW.left + VIEW.width, stroke: "#eee" });
    shape("text", { x: VIEW.left - 4, y: at + 4, "text-anchor": "end" }, text);
  }
  shape("text", { x: 256, y: 415, "text-anchor": "middle" }, across.title);
  shape("text", { transform: "translate(12 200) rotate(-90)", "text-anchor": "middle" }, up.title);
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
    shape("polyline", { points: points.map(view.project).join(" "), stroke, fill: "none", "stroke-width": 1.6 });
  const dot = (at, r, fill, className) => {
    const [cx, cy] = view.project(at);
    shape("circle", { cx, cy, r, fill, class: className });
  };
  showAxes(view, flat ? ["step", axes[0]] : axes);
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

function showFacts({ state, move }) {
  const facts = { "True state": state };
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
  ["map", "legend", "facts", "tree"].forEach((id) => byId(id).replaceChildren());
  const frame = run.trace.frames[step];
  if (!frame) return;
  if (run.trace.axes.length === 0) showStates(frame);
  else showMap(run.trace, step);
  showFacts(frame);
  const actions = [...(frame.move?.tree ?? [])].sort((first, second) => second.value - first.value);
  const chosen = actions.find((action) => action.label === frame.move.action);
  actions.forEach((action) => showNode(byId("tree"), action, 0, action === chosen));
  if (actions.length === 0) add(byId("tree"), "p", "There is no tree at this step.", "note");
}

const current = () => Number(byId("step").value);
inspection.runs.forEach((run) => add(byId("run"), "option", run.variant));
byId("run").onchange = byId("step").oninput = () => show(current());
byId("previous").onclick = () => show(current() - 1);
byId("next").onclick = () => show(current() + 1);
document.onkeydown = ({ key, target }) => {
  const move = { ArrowLeft: -1, ArrowRight: 1 }[key];
  if (move && !target.matches("input, select")) show(current() + move);
};
show(0);
