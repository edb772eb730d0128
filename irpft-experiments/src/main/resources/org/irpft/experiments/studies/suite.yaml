# every bundled problem and every planner, with the same time for a decision; it takes hours
# A short form: irpft run suite --set episodes=2 --set search.seconds=0.005 --out results/suite-short
# A planner that does not suit a problem is skipped there, and the report gives the reason.
# belief-graph and sarsop keep their defaults on every problem. docs/benchmarks.md gives the source of each reference.
seed: 1
episodes: 100
search:
  seconds: 0.1
planners: [belief-graph, pft-dpw, ir-pft, ipft, pomcpow, pomcp, despot, adaops, sarsop, qmdp, policy, random]
problems:
  - problem: tiger
    reference: 19.37
    filter: {particles: 1000}
    planners:
      pft-dpw: &tiger {depth: 4, exploration: 60, observation-widening: {k: 1, alpha: 1}, leaf: qmdp-rollout}
      ir-pft: *tiger
      pomcpow: {depth: 6, exploration: 80, backup: max, leaf: zero, observation-widening: {k: 4, alpha: 0.7}}
      pomcp: {depth: 4, exploration: 110, leaf: value}
      despot: {scenarios: 500, depth: 4, finite-horizon: true, largest-reward: 10}
      adaops: {depth: 6, min-particles: 500}

  # Silver's code of POMCP does not list the moves that cost 100.
  - problem: {type: rock-sample, legal-moves-only: true}
    reference: 21.4
    filter: {particles: 10000}
    planners:
      # Checking a rock costs nothing, so a deep tree with noisy values keeps checking. This tree is one step deep.
      pft-dpw: &rocks {depth: 40, exploration: 10, observation-widening: {k: 1, alpha: 1}}
      ir-pft: *rocks
      pomcpow: {depth: 90, exploration: 20}
      pomcp: {depth: 90, exploration: 20}
      despot: {scenarios: 100, lambda: 0}

  # The tree searches on laser-tag, light-dark-1d, sub-hunt and vdp-tag start from Sunberg and Kochenderfer (2018).
  - problem: laser-tag
    reference: -8.9
    filter: {particles: 10000}
    planners:
      pft-dpw: &laser {depth: 90, exploration: 26, observation-widening: {k: 4, alpha: 0.0285714}, leaf: qmdp-rollout}
      ir-pft: *laser
      pomcpow: {<<: *laser, leaf: value, choose: most-visited}
      pomcp: {depth: 90, exploration: 26, leaf: value}
      despot: {scenarios: 2000, lambda: 0.001}

  - problem: light-dark-1d
    reference: 62.4
    filter: {particles: 10000}
    planners:
      pft-dpw: &line {depth: 20, exploration: 100, observation-widening: {k: 4, alpha: 0.1}, leaf: qmdp-rollout}
      ir-pft: *line
      ipft: {<<: *line, reward: {estimator: {type: kde, over: resampled}, information-gain: 60}}
      pomcpow: {depth: 20, exploration: 90, observation-widening: {k: 5, alpha: 0.0666667}, leaf: value, choose: most-visited}
      pomcp: {depth: 20, exploration: 100, leaf: value, observation-bin: 1}
      despot: {scenarios: 500, depth: 20, observation-bin: 5}

  - problem: sub-hunt
    reference: 86.1
    filter: {particles: 10000}
    planners:
      pft-dpw: &sub {depth: 20, exploration: 100, observation-widening: {k: 2, alpha: 0.1}, leaf: qmdp-rollout}
      ir-pft: *sub
      # The authors' exploration of 17 and k of 6 are for ten times this budget.
      pomcpow: {depth: 20, exploration: 6, observation-widening: {k: 3, alpha: 0.01}, leaf: value, choose: most-visited}
      pomcp: {depth: 20, exploration: 100, leaf: value}
      despot: {scenarios: 500, depth: 20, default-policy: qmdp}

  - problem: {type: vdp-tag, rollouts: chasing}
    reference: 29.3
    filter: {particles: 10000}
    planners:
      pft-dpw:
        depth: 10
        exploration: 70
        action-widening: {k: 12, alpha: 0.04}
        observation-widening: {k: 5, alpha: 0.0117647}
        leaf: state-rollout
      pomcpow: {depth: 10, exploration: 110, action-widening: {k: 30, alpha: 0.0333333}, observation-widening: {k: 5, alpha: 0.01}}

  # The settings of Fischer and Tas (2020).
  - problem: {type: continuous-light-dark, long-step: 3}
    reference: 37.0
    filter: {particles: 10000}
    planners:
      pft-dpw: &continuous {depth: 30, exploration: 100, observation-widening: {k: 4, alpha: 0.1}}
      ir-pft: *continuous
      ipft: &informed
        <<: *continuous
        observation-widening: {k: 5, alpha: 0.05}
        reward: {estimator: {type: kde, over: resampled}, information-gain: 60}
      pomcpow: {<<: *continuous, depth: 20}
      pomcp: {depth: 20, exploration: 100, observation-bin: 1}
      despot: {depth: 20, largest-reward: 100, observation-bin: 1}
      adaops: {depth: 20, largest-reward: 100}

  - problem: light-dark-10
    reference: 17.5
    filter: {particles: 500}
    planners:
      pft-dpw: *continuous
      ipft: *informed
      pomcpow: *continuous
      pomcp: {depth: 30, exploration: 100, observation-bin: 1}
      despot: {depth: 30, largest-reward: 100, observation-bin: 1}
      adaops: {depth: 30, largest-reward: 100}

  # On roomba and pocman, the exploration constant is the range of the rewards that an episode usually meets.
  - problem: {type: roomba, sensor: lidar}
    label: roomba-lidar
    filter: {particles: 10000}
    planners:
      pft-dpw: &room {depth: 40, exploration: 20}
      ipft: &informed-room {<<: *room, reward: {estimator: {type: kde, over: resampled}, information-gain: 6}}
      pomcpow: *room
      pomcp: {<<: *room, observation-bin: 1}
      despot: {depth: 40, largest-reward: 10, observation-bin: 1}
      adaops: {depth: 40, largest-reward: 10}

  - problem: {type: roomba, sensor: bumper}
    label: roomba-bumper
    seed: 2 # the statistics over problems assume that the two sensors have independent episodes
    filter: {particles: 10000}
    planners:
      pft-dpw: {<<: *room, merge-observations: true}
      ipft: *informed-room
      pomcpow: *room
      pomcp: *room
      despot: {depth: 40, largest-reward: 10}
      adaops: {depth: 40, largest-reward: 10}

  - problem: pocman
    filter: {particles: 10000}
    planners:
      pft-dpw: {depth: 30, exploration: 100, merge-observations: true}
      pomcpow: &maze {depth: 30, exploration: 100}
      pomcp: *maze
      despot: {scenarios: 100, depth: 30, largest-reward: 1000}
      adaops: {depth: 30, largest-reward: 1000}

  # The remaining problems pay for information, and are scored by their accumulated reward.
  - problem: light-dark-2d
    filter: {particles: 20}
    planners:
      pft-dpw: &plane {depth: 10, exploration: 30, action-widening: {k: 3, alpha: 0.25}, observation-widening: {k: 2, alpha: 0.4}}
      ir-pft: {<<: *plane, min-visits: 2}
      ipft: *plane
      pomcpow: *plane

  - problem: beacons-2d
    filter: {particles: 500}
    planners:
      pft-dpw: &beacons {depth: 10, exploration: 30, observation-widening: {k: 2, alpha: 0.4}}
      ir-pft: {<<: *beacons, min-visits: 1}
      ipft: *beacons
      pomcpow: *beacons

  - problem: unicycle
    filter: {particles: 200}
    planners:
      pft-dpw: &unicycle {depth: 3, exploration: 10, action-widening: {k: 8, alpha: 0.25}, observation-widening: {k: 1, alpha: 0.3}}
      ir-pft: *unicycle
      ipft: *unicycle
      pomcpow: *unicycle

  - problem: active-slam
    filter: ekf
    planners:
      pft-dpw: &slam {depth: 30, finite-horizon: true, particles: 2, exploration: 20, observation-widening: {k: 1, alpha: 1}}
      ipft: *slam
      pomcpow: {depth: 30, finite-horizon: true, exploration: 20}
