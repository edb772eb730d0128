"use strict";

const byId = (id) => document.getElementById(id);
const fixed = (value) => (value === null ? "" : Number(value).toFixed(2));
const VIEW = { left: 44, top: 12, width: 424, height: 376 };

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

// Fits all the points, so that a view of a whole episode holds still from step to step.
function projection(points, evenScales, box = VIEW) {
  const span = (axis) => {
    const low = points.reduce((least, point) => Math.min(least, point[axis]), Infinity);
    const high = points.reduce((most, point) => Math.max(most, point[axis]), -Infinity);
    return { middle: (low + high) / 2, size: 1.08 * (high - low) || 1 };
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

function showAxes(svg, { x, y, project, box }, names) {
  const bottom = box.top + box.height;
  const [across, up] = [labelled(x, names[0]), labelled(y, names[1])];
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
  shape(svg, "text", { x: 256, y: bottom + 27, "text-anchor": "middle" }, across.title);
  shape(svg, "text", { transform: `translate(12 ${bottom / 2}) rotate(-90)`, "text-anchor": "middle" }, up.title);
}
