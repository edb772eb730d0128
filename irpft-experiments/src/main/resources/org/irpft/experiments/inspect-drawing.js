"use strict";

const byId = (id) => document.getElementById(id);
const ROUNDING_ERROR = 1e-9;
const VIEW = { left: 56, top: 12, width: 412, height: 376 };

// Two decimals, or three significant digits where two decimals would hide or swell the number.
function fixed(value) {
  if (value === null) return "";
  const number = Number(value);
  const size = Math.abs(number);
  return size === 0 || (size >= 0.01 && size < 1e7) ? number.toFixed(2) : number.toExponential(2);
}

function percent(share) {
  if (share === null) return "";
  return share > 0 && share < 1e-4 ? share.toExponential(0) : `${(100 * share).toFixed(2)} %`;
}

function add(parent, tag, text = "", className = "") {
  const child = parent.appendChild(document.createElement(tag));
  child.textContent = text;
  child.className = className;
  return child;
}

function shape(svg, tag, attributes, text = "") {
  const child = svg.appendChild(document.createElementNS(svg.namespaceURI, tag));
  Object.entries(attributes).forEach(([name, value]) => child.setAttribute(name, value));
  child.textContent = text;
  return child;
}

// Returns a mapping from values to positions in the box, under which all the points are visible.
function projection(points, evenScales, box = VIEW) {
  const span = (axis) => {
    const low = points.reduce((least, point) => Math.min(least, point[axis]), Infinity);
    const high = points.reduce((most, point) => Math.max(most, point[axis]), -Infinity);
    const middle = (low + high) / 2;
    // Values that differ only by rounding are drawn as one value.
    const isPoint = high - low <= 1e-12 * Math.abs(middle);
    return { middle, size: isPoint ? Math.abs(middle) / 5 || 1 : 1.08 * (high - low) };
  };
  const [x, y] = [span(0), span(1)];
  if (evenScales) {
    x.size = Math.max(x.size, (y.size * box.width) / box.height);
    y.size = (x.size * box.height) / box.width;
  }
  const project = ([px, py]) => [
    box.left + box.width * (0.5 + (px - x.middle) / x.size),
    box.top + box.height * (0.5 - (py - y.middle) / y.size),
  ];
  return { x, y, project, box };
}

function ticks({ middle, size }, whole) {
  const power = 10 ** Math.floor(Math.log10(size / 8));
  const gap = Math.max(whole ? 1 : 0, power * [1, 2, 5, 10].find((factor) => size / (power * factor) <= 8));
  const first = Math.ceil((middle - size / 2) / gap);
  const count = Math.floor((middle + size / 2) / gap) - first + 1;
  return Array.from({ length: count }, (_, index) => Number(((first + index) * gap).toPrecision(14)));
}

const tickText = (value) => (String(value).length > 6 && value.toExponential().length < String(value).length ? value.toExponential() : value);

// Long numbers would run into each other and off the page, so they are shown as offsets from a round number.
function labelled(span, name, whole) {
  const values = ticks(span, whole);
  const power = 10 ** Math.ceil(Math.log10(span.size));
  const isLong = values.some((tick) => String(tick).length > 5) && Math.abs(span.middle) > 10 * span.size;
  const offset = isLong ? Number((Math.floor(span.middle / power) * power).toPrecision(14)) : 0;
  const digits = Math.max(0, Math.min(100, 3 - Math.floor(Math.log10(span.size))));
  return {
    marks: values.map((tick) => [tick, tickText(Number((tick - offset).toFixed(digits)))]),
    title: offset === 0 ? name : `${name} ${offset > 0 ? "−" : "+"} ${Math.abs(offset)}`,
  };
}

function showAxes(svg, { x, y, project, box }, names, wholeX = false) {
  const bottom = box.top + box.height;
  const [across, up] = [labelled(x, names[0], wholeX), labelled(y, names[1], false)];
  for (const [tick, text] of across.marks) {
    const [at] = project([tick, 0]);
    shape(svg, "line", { x1: at, x2: at, y1: box.top, y2: bottom, stroke: "#eee" });
    shape(svg, "text", { x: at, y: bottom + 13, "text-anchor": "middle" }, text);
  }
  for (const [tick, text] of up.marks) {
    const [, at] = project([0, tick]);
    shape(svg, "line", { y1: at, y2: at, x1: box.left, x2: box.left + box.width, stroke: "#eee" });
    shape(svg, "text", { x: box.left - 4, y: at + 4, "text-anchor": "end" }, text);
  }
  shape(svg, "text", { x: box.left + box.width / 2, y: bottom + 27, "text-anchor": "middle" }, across.title);
  shape(svg, "text", { transform: `translate(12 ${bottom / 2}) rotate(-90)`, "text-anchor": "middle" }, up.title);
}
