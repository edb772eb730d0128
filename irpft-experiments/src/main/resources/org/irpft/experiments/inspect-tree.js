// Deeper rows are indented no further, so that their labels keep some room.
const DEEPEST_INDENT = 12;

// What the table shows: its top nodes, the graph that they refer to, and the row of each node that has been drawn.
let table = { actions: [], graph: null, rows: new Map() };

const total = (nodes, value) => nodes.reduce((sum, node) => sum + value(node), 0);

function cellOf(node) {
  const number = table.graph && /^cell (\d+): /.exec(node.label);
  return number && Number(number[1]) < table.graph.cells.length ? Number(number[1]) : null;
}

// Sibling beliefs with the same label become one row, which opens to show them. Its values are means weighted by visits.
function foldEqual(beliefs) {
  const groups = new Map();
  for (const belief of beliefs) {
    const key = `${belief.reused} ${belief.label}`;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(belief);
  }
  const rows = [...groups.values()].map((members) => {
    if (members.length === 1) return members[0];
    const visits = total(members, (member) => member.visits);
    const share = (member) => (visits > 0 ? member.visits / visits : 1 / members.length);
    const has = (key) => members.every((member) => member[key] !== null);
    const mean = (key) => (has(key) ? total(members, (member) => share(member) * member[key]) : null);
    const weight = has("weight") ? total(members, (member) => member.weight) : null;
    return { ...members[0], visits, value: mean("value"), reward: mean("reward"), weight, children: members, omitted: 0, folded: true };
  });
  return rows.sort((first, second) => second.visits - first.visits);
}

function showLabel(row, node, depth, chosen) {
  const label = add(row, "span");
  const cell = cellOf(node);
  label.style.paddingLeft = `${0.8 * Math.min(depth, DEEPEST_INDENT)}rem`;
  if (cell === null) {
    label.append(node.label);
  } else {
    add(label, "button", `cell ${cell}`, "to-cell").onclick = (event) => {
      event.preventDefault();
      selectCell(table.graph, cell);
      markRow(row);
      byId("graph-part").scrollIntoView({ block: "nearest" });
    };
    label.append(node.label.slice(`cell ${cell}`.length));
  }
  for (const [applies, mark] of [[chosen, "chosen"], [node.reused, "reused"]]) {
    if (applies) {
      row.classList.add(mark);
      add(label, "span", mark, "tag");
    }
  }
  const reusedBelow = node.children.filter((child) => child.reused).length;
  if (node.folded) add(label, "span", ` × ${node.children.length}`, "count");
  else if (reusedBelow > 0) add(label, "span", ` ${reusedBelow} reused`, "note");
  if (node.omitted) add(label, "span", ` (${node.omitted} more not kept)`, "note");
}

// A node's children are drawn when it is first opened, because a tree may be large.
function showNode(parent, node, depth, isAction, chosen = false) {
  const details = node.children.length > 0 ? add(parent, "details") : null;
  const row = add(details ?? parent, details ? "summary" : "div", "", node.folded ? "row folded" : "row");
  showLabel(row, node, depth, chosen);
  [node.visits, fixed(node.value), fixed(node.reward), percent(node.weight)].forEach((text) => add(row, "span", text));
  const fill = () => {
    if (details.children.length > 1) return;
    const children = isAction && !table.graph ? foldEqual(node.children) : node.children;
    children.forEach((child) => showNode(details, child, depth + 1, !isAction && !node.folded));
  };
  const open = () => {
    fill();
    details.open = true;
  };
  table.rows.set(node, { row, open });
  if (details) row.addEventListener("click", fill);
  if (details && chosen) open();
}

function markRow(row) {
  document.querySelectorAll("#tree .selected").forEach((other) => other.classList.remove("selected"));
  row?.classList.add("selected");
}

// Opens the table down to a cell: to the row that has its actions if there is one, and otherwise to its shallowest row.
function revealCell(index) {
  const paths = table.actions.map((action) => [action]);
  for (const path of paths) path.at(-1).children.forEach((child) => paths.push([...path, child]));
  const found = paths.filter((path) => path.length % 2 === 0 && cellOf(path.at(-1)) === index);
  const path = found.find((each) => each.at(-1).children.length > 0) ?? found[0];
  path?.slice(0, -1).forEach((node) => table.rows.get(node).open());
  const row = path && table.rows.get(path.at(-1)).row;
  markRow(row);
  if (row) byId("tree").scrollTop += row.getBoundingClientRect().top - byId("tree").getBoundingClientRect().top - 2 * row.offsetHeight;
  else if (index > 0) add(byId("cell"), "span", " The table has no row for this cell; raise --nodes to keep more.", "note");
}

function explainChoice(move, chosen, highest) {
  if (!chosen) {
    byId("choice").textContent = `The action taken, ${move.action}, is not among the actions that the search evaluated. ${move.choice_rule ?? ""}`;
    return;
  }
  if (!(highest.value > chosen.value)) return;
  const rule = move.choice_rule ?? "This planner's rule for the final choice does not go by Q alone.";
  byId("choice").textContent =
    `The action taken has Q = ${fixed(chosen.value)}, although ${highest.label} has Q = ${fixed(highest.value)}. ${rule}`;
}

function showTree(move) {
  const actions = [...(move?.tree ?? [])].sort((first, second) => second.value - first.value);
  const chosen = move?.tree[move.chosen];
  table = { actions, graph: move?.graph, rows: new Map() };
  byId("tree-part").classList.toggle("of-graph", Boolean(table.graph));
  byId("weight-title").textContent = table.graph ? "Probability" : "MIS weight";
  actions.forEach((action) => showNode(byId("tree"), action, 0, true, action === chosen));
  if (actions.length === 0) add(byId("tree"), "p", "There is no tree at this step.", "note");
  else explainChoice(move, chosen, actions[0]);
}
