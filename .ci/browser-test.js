// Appended to a page of `irpft inspect`. It clicks through every step, and compares what is shown with the data.
(() => {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const expect = (what, found, wanted) => {
    if (found !== wanted) throw new Error(`${what}: ${found}, not ${wanted}`);
  };
  const descendants = (nodes) => nodes.flatMap((node) => [node, ...descendants(node.children)]);
  const unfoldAll = () => {
    for (let closed; (closed = all("#tree details:not([open]) > summary")).length > 0; ) {
      closed.forEach((row) => row.click());
    }
  };

  function checkFrame({ state, particles, belief, entropy, move }) {
    expect("the entropy's mark", all("#entropy circle").length, entropy === null ? 0 : 1);
    expect("cells", all("#graph .cell").length, move?.graph?.cells.length ?? 0);
    expect("links", all("#graph .link").length, move?.graph?.links.length ?? 0);
    expect("mapped cells", all("#values .cell").length, move?.graph?.cells.filter((cell) => cell.mean.length).length ?? 0);
    expect("the true state", all("#facts dd")[0].textContent, state);
    expect("particles", all("#map .particle").length, particles.length);
    expect("bars", all("#map rect").length, Object.keys(belief).length);
    if (!move || move.tree.length === 0) return;
    expect("the chosen action", all("#tree .chosen > span")[0].firstChild.textContent.replace(/ \(\d+ more not kept\)$/, ""), move.action);
    unfoldAll();
    const nodes = descendants(move.tree);
    const weights = all("#tree .row > :last-child").filter((cell) => cell.textContent);
    expect("nodes", all("#tree .row").length, nodes.length);
    expect("reused nodes", all("#tree .reused").length, nodes.filter((node) => node.reused).length);
    expect("MIS weights", weights.length, nodes.filter((node) => node.weight !== null).length);
  }

  try {
    let reused = 0;
    inspection.runs.forEach((run, index) => {
      byId("run").selectedIndex = index;
      byId("step").value = 0;
      byId("run").dispatchEvent(new Event("change"));
      for (const frame of run.trace.frames) {
        checkFrame(frame);
        reused += all("#tree .reused").length;
        expect("next is disabled", byId("next").disabled, frame === run.trace.frames.at(-1));
        byId("next").click();
      }
    });
    if (inspection.study === "paper") expect("something is marked as reused", reused > 0, true);
    byId("play").click();
    expect("playing starts again", current(), 0);
    while (playing !== null) advance();
    expect("playing ends at the last step", byId("next").disabled && byId("play").textContent, "Play");
    expect("files fetched", performance.getEntriesByType("resource").length, 0);
    document.body.dataset.verdict = "passed";
  } catch (error) {
    document.body.dataset.verdict = error.message;
  }
})();
