graphs:
  - {name: square, input: graph.txt, unweighted: true}
runs:
  - {construction: [additive-6, deterministic-spanner, near-additive]}
reference: []
