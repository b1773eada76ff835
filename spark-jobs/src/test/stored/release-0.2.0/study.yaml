graphs:
  - {name: stored, input: ../version-1/checkpoint-graph.txt, unweighted: true}
runs:
  - {construction: [light-spanner, additive-6, deterministic-spanner, near-additive]}
  - {construction: greedy, stretch: 3}
