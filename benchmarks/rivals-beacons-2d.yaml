# The planner that the bundled study leaves out, with that study's settings.
episodes: 300
problem: beacons-2d
filter: {particles: 500}
planners:
  - {type: ipft, simulations: 250, depth: 10, exploration: 30, observation-widening: {k: 2, alpha: 0.4}}
