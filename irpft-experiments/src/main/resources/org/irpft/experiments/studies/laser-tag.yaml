# LaserTag as in Sunberg and Kochenderfer (2018), with a new map in each episode
seed: 1
episodes: 30
problem: laser-tag
filter:
  particles: 20000
planners:
  - qmdp
  - {type: belief-graph, updates: 3000}
  - {type: despot, scenarios: 2000, lambda: 0.001, seconds: 0.1}
  - {type: pomcp, seconds: 0.1, exploration: 26, depth: 90, leaf: value}
