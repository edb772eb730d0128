const inspection = JSON.parse(byId("data").textContent);
const FRAME_MILLISECONDS = 400;

function showEntropy(frames, step) {
  const points = frames.map((frame, at) => [at, frame.entropy]).filter(([, entropy]) => entropy !== null);
  byId("entropy-part").hidden = points.length === 0;
  if (points.length === 0) return;
  const svg = byId("entropy");
  const view = projection([[0, points[0][1]], ...points], false, { ...VIEW, height: 126 });
  showAxes(svg, view, ["step", ""], true);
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

function showPosition(run, step, last) {
  const isCut = last < run.steps;
  Object.assign(byId("step"), { max: last, value: step });
  byId("position").textContent = `step ${step} of ${isCut ? `${run.steps} (cut after ${last})` : last}`;
  byId("previous").disabled = step === 0;
  byId("next").disabled = step === last;
  const result = run.failure ?? `accumulated reward ${fixed(run.accumulated_reward)}, discounted return ${fixed(run.discounted_return)}`;
  byId("outcome").textContent = `${run.steps} steps, ${run.outcome}: ${result}.` +
    (isCut ? ` The record was cut: only the first ${last} steps are shown. Raise --steps to keep more.` : "");
}

// The address holds the planner and the step, so that Back, Reload and a bookmark return to the same view.
function remember(step) {
  try {
    history.replaceState(null, "", `#planner=${byId("run").selectedIndex}&step=${step}`);
  } catch {
    // Browsers refuse very frequent changes of the address. The view is right without the address.
  }
}

function showAddressed() {
  const wanted = new URLSearchParams(location.hash.slice(1));
  const whole = (name) => Math.max(0, Number.parseInt(wanted.get(name), 10) || 0);
  byId("run").selectedIndex = Math.min(whole("planner"), inspection.runs.length - 1);
  show(whole("step"));
}

function show(wanted) {
  const run = inspection.runs[byId("run").selectedIndex];
  const last = Math.max(0, run.trace.frames.length - 1);
  const step = Math.max(0, Math.min(last, wanted));
  showPosition(run, step, last);
  remember(step);
  for (const id of ["map", "legend", "facts", "tree", "choice", "entropy", "graph", "values", "graph-note", "cell"]) {
    byId(id).replaceChildren();
  }
  const frame = run.trace.frames[step];
  showEntropy(run.trace.frames, step);
  showCells(frame?.move?.graph, run.trace);
  showTree(frame?.move);
  if (!frame) return;
  if (run.trace.axes.length === 0) showStates(frame);
  else showMap(run.trace, step);
  showFacts(frame);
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
window.onhashchange = window.onpageshow = showAddressed;
showAddressed();
