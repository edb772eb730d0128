// With more bodies than colours, all but the first share a colour, and their names stand on the map.
const BODY_COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7"];
const FEATURE_COLOURS = ["#e69f00", "#999999", "#000000", "#56b4e9"];
const BARS = { left: 12, top: 24, width: 456, spacing: 28, height: 11, longestName: 60 };

// The Mahalanobis radii that hold 95 % of a Gaussian, in one dimension and in two.
const RADIUS_95 = [1.959964, Math.sqrt(-2 * Math.log(0.05))];
const ELLIPSE_SEGMENTS = 64;

function legend(symbol, name, colour) {
  const entry = add(byId("legend"), "span");
  add(entry, "b", `${symbol} `).style.color = colour;
  entry.append(name);
  byId("legend").append(" ");
}

function showStates({ state, belief }) {
  const byName = new Intl.Collator("en", { numeric: true }).compare;
  const bars = Object.entries(belief)
    .sort(([name, probability], [otherName, other]) => Math.fround(other) - Math.fround(probability) || byName(name, otherName))
    .map(([name, probability]) => ({ name, probability, kind: name === state ? "true" : "named" }));
  const rest = 1 - bars.reduce((sum, bar) => sum + bar.probability, 0);
  if (bars.length === 0) {
    shape(byId("map"), "text", { x: BARS.left, y: BARS.top }, "The episode has ended, so there is no belief.");
  } else if (rest > ROUNDING_ERROR) {
    bars.push({ name: "all other states", probability: rest, kind: "rest" });
  }
  bars.forEach(({ name, probability, kind }, index) => {
    const y = BARS.top + BARS.spacing * index;
    const short = name.length > BARS.longestName ? `${name.slice(0, BARS.longestName / 2)}…${name.slice(-BARS.longestName / 2)}` : name;
    shape(byId("map"), "text", { x: BARS.left, y: y - 4 }, `${short}${kind === "true" ? " (true)" : ""}: ${percent(probability)}`);
    const bar = shape(byId("map"), "rect", { x: BARS.left, y, width: BARS.width * probability, height: BARS.height, class: `bar ${kind}` });
    shape(bar, "title", {}, name);
  });
}

// The outline of a Gaussian's 95 % region: a vertical segment for one axis, and otherwise an ellipse.
function region([x, y], covariance) {
  const radius = RADIUS_95[covariance.length - 1];
  const xx = Math.sqrt(Math.max(0, covariance[0][0]));
  if (covariance.length === 1) return [[x, y - radius * xx], [x, y + radius * xx]];
  // The covariance's Cholesky factor maps a circle to the ellipse.
  const yx = xx > 0 ? covariance[1][0] / xx : 0;
  const yy = Math.sqrt(Math.max(0, covariance[1][1] - yx * yx));
  return Array.from({ length: ELLIPSE_SEGMENTS + 1 }, (_, corner) => {
    const angle = (2 * Math.PI * corner) / ELLIPSE_SEGMENTS;
    const [u, v] = [radius * Math.cos(angle), radius * Math.sin(angle)];
    return [x + xx * u, y + yx * u + yy * v];
  });
}

// Where one body is at one step, and where the belief has it. With a single axis, x is the step.
function placeBody({ bodies, frames }, body, step) {
  const [across, up] = bodies[body].axes;
  const point = (position) => (up === undefined ? [step, position[across]] : [position[across], position[up]]);
  const { position, mean, particles, covariances } = frames[step];
  return {
    truth: point(position),
    means: mean.length > 0 ? [point(mean)] : [],
    particles: particles.map(point),
    region: covariances.length > 0 ? region(point(mean), covariances[body]) : [],
  };
}

const featureOutline = ({ bodies, frames }, feature) =>
  bodies[0].axes.length === 1 ? [0, frames.length - 1].map((step) => [step, feature.outline[0][0]]) : feature.outline;

// The view covers the whole episode, so that the map holds still from step to step.
const mapViews = new WeakMap();

function mapView(trace) {
  if (!mapViews.has(trace)) {
    const places = trace.frames.flatMap((_, step) => trace.bodies.map((_, body) => placeBody(trace, body, step)));
    const points = places.flatMap((place) => [place.truth, ...place.means, ...place.particles, ...place.region]);
    const features = trace.landmarks.flatMap((feature) => featureOutline(trace, feature));
    mapViews.set(trace, projection(points.concat(features), trace.bodies[0].axes.length === 2));
  }
  return mapViews.get(trace);
}

function mapLine(parent, view, points, attributes) {
  return shape(parent, "polyline", { points: points.map(view.project).join(" "), fill: "none", "stroke-width": 1.6, ...attributes });
}

function mapDot(parent, view, point, attributes) {
  const [cx, cy] = view.project(point);
  return shape(parent, "circle", { cx, cy, ...attributes });
}

function showFeatures(trace, view) {
  [...new Set(trace.landmarks.map((feature) => feature.name))].forEach((name, index) => {
    const colour = FEATURE_COLOURS[index % FEATURE_COLOURS.length];
    legend("■", name, colour);
    for (const feature of trace.landmarks.filter((each) => each.name === name)) {
      const points = featureOutline(trace, feature);
      if (points.length === 1) mapDot(byId("map"), view, points[0], { r: 5, fill: colour, class: "landmark" });
      else mapLine(byId("map"), view, points, { stroke: colour });
    }
  });
}

function showBody(trace, view, body, step, colour, size) {
  const group = shape(byId("map"), "g", { class: "body", fill: colour });
  const place = placeBody(trace, body, step);
  shape(group, "title", {}, trace.bodies[body].name);
  place.particles.forEach((particle) => mapDot(group, view, particle, { r: 2, opacity: 0.3, class: "particle" }));
  if (place.region.length > 0) {
    mapLine(group, view, place.region, { stroke: colour, "stroke-width": 1, fill: colour, "fill-opacity": 0.08, class: "region" });
  }
  const [across, up] = trace.bodies[body].axes;
  const track = trace.frames.slice(0, step + 1).map(({ position }, at) => (up === undefined ? [at, position[across]] : [position[across], position[up]]));
  mapLine(group, view, track, { stroke: colour });
  mapDot(group, view, place.truth, { r: size, stroke: "#000", "stroke-width": size / 4, class: "truth" });
  for (const [x, y] of place.means.map(view.project)) {
    shape(group, "path", { d: `M${x - size} ${y - size}L${x + size} ${y + size}M${x - size} ${y + size}L${x + size} ${y - size}`, stroke: colour, "stroke-width": size / 2, class: "mean" });
  }
  return view.project(place.truth);
}

// Writes each name at the first of several places around its point that no earlier name has taken.
function showNames(names) {
  const taken = [];
  const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
  for (const { name, at: [x, y] } of names) {
    const text = shape(byId("map"), "text", { class: "name" }, name);
    const [width, height] = [text.getComputedTextLength(), 9];
    const places = [5, 12, 20].flatMap((gap) => [
      [x + gap, y - height / 2], [x - gap - width, y - height / 2], [x - width / 2, y - gap - height], [x - width / 2, y + gap],
    ]).map(([left, top]) => ({ x: left, y: top, width, height }));
    const isFree = (place) => place.x + width < VIEW.left + VIEW.width && !taken.some((other) => overlap(place, other));
    const box = places.find(isFree) ?? places[0];
    taken.push(box);
    text.setAttribute("x", box.x);
    text.setAttribute("y", box.y + height - 1);
  }
}

function showMap(trace, step) {
  const { axes, bodies } = trace;
  const view = mapView(trace);
  const titles = bodies[0].axes.map((axis) => (bodies.length > 1 ? axes[axis].replace(`${bodies[0].name} `, "") : axes[axis]));
  const againstStep = titles.length === 1;
  const crowded = bodies.length > BODY_COLOURS.length;
  const names = [];
  showAxes(byId("map"), view, againstStep ? ["step", ...titles] : titles, againstStep);
  showFeatures(trace, view);
  bodies.forEach(({ name }, body) => {
    const colour = BODY_COLOURS[crowded ? Math.min(body, 1) : body];
    const at = showBody(trace, view, body, step, colour, crowded && body > 0 ? 2 : 4);
    if (crowded && body > 0) names.push({ name, at });
    else if (bodies.length > 1) legend("■", name, colour);
  });
  showNames(names);
  if (crowded) legend("■", "others, named on the map", BODY_COLOURS[1]);
  const colour = bodies.length === 1 ? BODY_COLOURS[0] : "#555";
  legend("●", "true state", colour);
  legend("×", "belief mean", colour);
  if (trace.frames[0].covariances.length === 0) legend("∴", "particles", colour);
  else legend(againstStep ? "|" : "○", againstStep ? "95 % interval" : "95 % ellipse", colour);
}
