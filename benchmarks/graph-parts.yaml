# An ablation of the belief graph: each planner after the first changes one setting. See docs/reuse.md.
episodes: 500
problem: light-dark-2d
search: {updates: 400}
planners:
  - belief-graph
  - {type: belief-graph, label: emptied at each step, keep: step}
  - {type: belief-graph, label: no merging, key: {resolution: 0.001}}
  - {type: belief-graph, label: cells four times as wide, key: {resolution: 6}}
  - {type: belief-graph, label: largest Q, backup: max}
  - {type: belief-graph, label: mean Q, backup: mean}
  - {type: belief-graph, label: new cells are worth 0, leaf: zero}
  - {type: belief-graph, label: no caution in the choice, choose: best-value}
