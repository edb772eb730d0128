"use strict";

const INSPECTIONS = [
  "paper", "light-dark-1d", "tiger", "rock-sample", "twenty", "active-slam",
  "graph-sub-hunt", "graph-light-dark-2d", "version-1", "version-2",
];

const inspect = (name, width) => Page.open(`${name}/inspect.html`, width);
const runsOf = (page) => JSON.parse(page.text("#data")).runs;
const descendants = (nodes) => nodes.flatMap((node) => [node, ...descendants(node.children)]);
const rowsUnder = (row) => [...row.parentNode.children].slice(1).map((child) => child.querySelector("summary") ?? child);

function choose(page, run, step) {
  page.one("#run").selectedIndex = run;
  page.one("#run").dispatchEvent(new page.window.Event("change"));
  page.one("#step").value = step;
  page.one("#step").dispatchEvent(new page.window.Event("input"));
}

function eachFrame(page, check) {
  runsOf(page).forEach(({ trace }, run) => {
    choose(page, run, 0);
    for (const [step, frame] of trace.frames.entries()) {
      check(frame, trace, step);
      expect("Next is disabled", page.one("#next").disabled, step === trace.frames.length - 1);
      page.one("#next").click();
    }
  });
}

function unfoldAll(page) {
  for (let closed; (closed = page.all("#tree details:not([open]) > summary")).length > 0; ) closed.forEach((row) => row.click());
}

// Reads positions off the map as a person would: from the first and the last labelled grid line of each axis.
function mapReader(page) {
  const axis = (from, to) => {
    const lines = page.all("#map > line").filter((line) => line.getAttribute(from) === line.getAttribute(to));
    const [[a, low], [b, high]] = [lines[0], lines.at(-1)].map((line) => [line.getAttribute(from), line.nextSibling.textContent].map(Number));
    return (at) => low + ((at - a) * (high - low)) / (b - a);
  };
  const [x, y] = [axis("x1", "x2"), axis("y1", "y2")];
  return (px, py) => [x(px), y(py)];
}

function checkBodies(page, frame, trace, step) {
  const read = mapReader(page);
  const groups = page.all("#map .body");
  expect("bodies", groups.length, trace.bodies.length);
  trace.bodies.forEach(({ name, axes }, body) => {
    const wanted = (position) => (axes.length === 1 ? [step, position[axes[0]]] : axes.map((axis) => position[axis]));
    for (const [selector, position] of [[".truth", frame.position], [".mean", frame.mean]].filter(([, at]) => at.length > 0)) {
      const { x, y, width, height } = groups[body].querySelector(selector).getBBox();
      read(x + width / 2, y + height / 2).forEach((value, axis) => expectNear(`${name}${selector}`, value, wanted(position)[axis], 0.02));
    }
    expect("particles", groups[body].querySelectorAll(".particle").length, frame.particles.length);
    if (trace.bodies.length > 1) {
      expect(`${name} is named`, page.text("#legend").includes(name) || page.all("#map .name").some((text) => text.textContent === name));
    }
    if (frame.covariances.length > 0 && axes.length === 2) {
      const [[xx, xy], [, yy]] = frame.covariances[body];
      for (const { x, y } of groups[body].querySelector(".region").points) {
        const [dx, dy] = read(x, y).map((value, axis) => value - wanted(frame.mean)[axis]);
        expectNear("χ² on the ellipse", (yy * dx * dx - 2 * xy * dx * dy + xx * dy * dy) / (xx * yy - xy * xy), 5.991, 0.05);
      }
    }
  });
}

for (const name of INSPECTIONS) {
  test(`${name} shows its data at every step`, async () => {
    const page = await inspect(name);
    eachFrame(page, (frame, trace, step) => {
      const { state, entropy, move } = frame;
      expect("the true state", page.text("#facts dd"), state);
      expect("the entropy's mark", page.all("#entropy circle").length, entropy === null ? 0 : 1);
      expect("cells", page.all("#graph .cell").length, move?.graph?.cells.length ?? 0);
      expect("links", page.all("#graph .link").length, move?.graph?.links.length ?? 0);
      expect("mapped cells", page.all("#values .cell").length, move?.graph?.cells.filter((cell) => cell.mean.length).length ?? 0);
      if (trace.axes.length > 0) checkBodies(page, frame, trace, step);
      if (!move || move.tree.length === 0) return;
      // A planner that runs out of time may take an action that it has not evaluated.
      const isInTree = move.tree.some((action) => action.label === move.action);
      expect("the chosen action", page.one("#tree .chosen > span")?.firstChild.textContent ?? null, isInTree ? move.action : null);
      const needsNote = !isInTree || move.tree.some((action) => action.value > move.tree[move.chosen].value);
      expect("the choice is explained", page.text("#choice") !== "", needsNote);
      unfoldAll(page);
      const nodes = descendants(move.tree);
      const rows = page.all("#tree .row:not(.folded)");
      expect("nodes", rows.length, nodes.length);
      expect("reused nodes", rows.filter((row) => row.matches(".reused")).length, nodes.filter((node) => node.reused).length);
      expect("weights", rows.filter((row) => row.lastChild.textContent).length, nodes.filter((node) => node.weight !== null).length);
    });
    expect("files fetched", page.window.performance.getEntriesByType("resource").length, 0);
  });

  test(`${name} is readable at 940 px`, async () => {
    const page = await inspect(name, 940);
    unfoldAll(page);
    page.expectNoSidewaysScrolling();
    for (const label of page.all("#tree .row > :first-child")) {
      expect("a label has room", label.clientWidth - parseFloat(page.window.getComputedStyle(label).paddingLeft) > 300);
    }
  });
}

test("a Gaussian belief has an ellipse for each body, and no particles", async () => {
  const page = await inspect("active-slam");
  expect("ellipses", page.all("#map .region").length, 11);
  expect("particles", page.all("#map .particle").length, 0);
});

test("reuse is marked", async () => {
  const page = await inspect("paper");
  let reused = 0;
  eachFrame(page, () => (reused += page.all("#tree .reused").length));
  expect("some row is marked as reused", reused > 0);
});

test("Back returns to the planner and the step", async () => {
  const page = await inspect("paper");
  choose(page, 1, 5);
  const facts = page.text("#facts");
  await page.afterLoading(() => page.window.location.assign("../report/report.html"));
  await page.afterLoading(() => page.window.history.back());
  expect("the planner", page.one("#run").selectedIndex, 1);
  expect("the slider", page.one("#step").value, "5");
  expect("the position", page.text("#position"), "step 5 of 6");
  expect("the facts", page.text("#facts"), facts);
});

test("Play runs from the first step to the last", async () => {
  const page = await inspect("light-dark-1d");
  choose(page, 0, 99);
  page.one("#play").click();
  expect("playing starts again", page.one("#step").value, "0");
  while (page.text("#play") === "Pause") await pause();
  expect("playing ends at the last step", page.one("#next").disabled);
});

test("the bars hold the true state, and sum to 100 %", async () => {
  const page = await inspect("twenty");
  eachFrame(page, ({ state }) => {
    const widths = page.all("#map .bar").map((bar) => Number(bar.getAttribute("width")));
    expect("the true state's bar", page.text("#map .bar.true"), state);
    expect("a bar for the rest", page.all("#map .bar.rest").length, 1);
    expectNear("the bars' total width", sum(widths), 456, 1e-3);
    expect("the most probable come first", widths.slice(1, -1).every((width, before) => width <= widths[before] + 1e-3));
  });
});

test("a cut episode says so", async () => {
  const page = await inspect("tiger");
  choose(page, 0, 3);
  expect("the position", page.text("#position"), "step 3 of 8 (cut after 3)");
  expect("the note", page.text("#outcome").includes("--steps"));
});

test("equal beliefs are folded under their observation", async () => {
  const page = await inspect("tiger");
  const { tree, chosen } = runsOf(page)[0].trace.frames[0].move;
  const rows = rowsUnder(page.one("#tree .chosen"));
  expect("rows", rows.length, new Set(tree[chosen].children.map((belief) => belief.label)).size);
  expect("folding saves most rows", rows.length < tree[chosen].children.length / 5);
  expect("visits", sum(rows.map((row) => Number(row.children[1].textContent))), sum(tree[chosen].children.map((belief) => belief.visits)));
  for (const row of rows) expect(row.firstChild.textContent, /^observed \w+ → \w+: [\d.]+ %/.test(row.firstChild.textContent));
});

for (const name of ["graph-sub-hunt", "graph-light-dark-2d"]) {
  test(`${name} shows the outcomes of the action taken`, async () => {
    const page = await inspect(name);
    eachFrame(page, ({ move }) => {
      if (!move) return;
      const rows = rowsUnder(page.one("#tree .chosen"));
      expectNear("the outcomes' total probability", sum(rows.map((row) => parseFloat(row.lastChild.textContent))), 100, 0.3);
      for (const button of rows.map((row) => row.querySelector(".to-cell")).filter(Boolean)) {
        const cell = button.textContent.replace("cell ", "");
        expect(`an orange line to cell ${cell}`, page.one(`#graph .link[data-from="0"][data-to="${cell}"]`).getAttribute("stroke"), "#d55e00");
      }
    });
  });

  test(`${name} links the picture and the table`, async () => {
    const page = await inspect(name);
    page.click(page.one('#graph .cell[data-cell="1"]'));
    expect("the row of the dot", page.text("#tree .selected .to-cell"), "cell 1");
    expect("the row is visible", page.one("#tree .selected").checkVisibility());
    const other = page.all("#tree .to-cell").find((button) => button.textContent !== "cell 1");
    other.click();
    expect("the dot of the row", `cell ${page.one("#graph .cell.selected").dataset.cell}`, other.textContent);
    expect("the cell is described", page.text("#cell").startsWith(`${other.textContent}: `));
  });
}
