# Puts the theorems of the four papers to the test; docs/findings.md reads the results.
#   EFN  Elkin, Filtser and Neiman: Distributed Construction of Light Networks
#   CPR  Censor-Hillel, Paz and Ravid: The Sparsest Additive Spanner via Multiple Weighted BFS Trees
#   GP   Grossman and Parter: Improved Deterministic Distributed Construction of Spanners
#   EM   Elkin and Matar: Near-Additive Spanners in Low Polynomial Deterministic CONGEST Time
title: The theorems of the four papers

graphs:
  # Two hops wide, but its MST and its shortest paths have n hops: rounds show the power of n.
  - {name: fan, generate: fan, vertices: [4000, 16000, 64000]}
  # The same with heavy edges in the path, and the hardest family that we know for the hopset.
  - {name: gapped-fan, generate: gapped-fan, vertices: [4000, 16000, 64000]}
  - {name: decoy-fan, generate: decoy-fan, vertices: [4000, 16000, 64000]}
  # Its stars outgrow the hopset's lists at every size.
  - {name: star-fan, generate: star-fan, vertices: [4000, 16000, 64000]}
  # Long paths under a shallow tree, on which about sqrt(n) rounds are needed.
  - {name: lower-bound, generate: lower-bound, vertices: [1000, 4000, 16000]}
  # Doubling dimension 2, and a hop diameter that grows with sqrt(n).
  - {name: geometric, generate: geometric, vertices: [500, 2000], degree: 20}
  # Dense enough that the bounds on size force edges to be dropped.
  - {name: dense, generate: random, vertices: [400, 800, 1600], degree: 300}
  # Its degree follows n, so its size tests the power of n in the bounds on size.
  - {name: complete, generate: complete, vertices: [200, 400, 800]}
  # All edges between 20 and 300 vertices.
  - {name: bipartite, input: bipartite.txt.gz}

runs:
  # EFN section 3: the MST and its Euler tour.
  - {construction: [mst, euler-tour], graphs: [fan, lower-bound]}
  # EFN theorem 1, shallow-light trees, and theorem 6, the lower bound for them and for spanners.
  - {construction: [shortest-paths, slt], root: 0, paths: [bellman-ford, hopset, multilevel], graphs: [fan, gapped-fan, decoy-fan, star-fan, lower-bound]}
  - {construction: slt, root: 0, epsilon: [0.1, 0.5], variant: [tuned, paper], graphs: geometric}
  - {construction: slt, root: 0, lightness: 1.1, graphs: geometric}
  # EFN theorem 2: light spanners.
  - {construction: light-spanner, variant: [tuned, paper], graphs: [fan, lower-bound]}
  - {construction: light-spanner, k: [2, 3], variant: [tuned, paper], graphs: geometric, seeds: [1, 2, 3]}
  - {construction: light-spanner, variant: [tuned, paper], graphs: complete}
  # EFN remark 1, and the proof's gap at k = 1.
  - {construction: light-spanner, variant: paper, lowest-bucket: clusters, graphs: [geometric, complete]}
  - {construction: light-spanner, variant: paper, k: 1, graphs: fan}
  - {construction: baswana-sen, graphs: [geometric, complete], seeds: [1, 2, 3]}
  # EFN theorems 3 and 4: nets, from least-element lists.
  - {construction: net, radius: 64000, paths: [bellman-ford, hopset, multilevel], graphs: [fan, gapped-fan, decoy-fan, star-fan]}
  - {construction: net, radius: 0.1, graphs: geometric}
  # EFN theorem 5: doubling graphs.
  - {construction: doubling-spanner, variant: [tuned, paper], graphs: geometric}
  - {construction: [doubling-spanner, mst-estimate], paths: multilevel, graphs: geometric}
  # EFN theorem 7: nets estimate the MST's weight, and so inherit its lower bound.
  - {construction: mst-estimate, graphs: [geometric, lower-bound]}

  # CPR theorem 1: |S| + D - 1 rounds, where D = 2 is known, and without knowing it.
  - {construction: weighted-bfs, sources: ["0,1", "0,1,2,3,4,5,6,7,8,9"], max-hops: 2, graphs: fan}
  - {construction: weighted-bfs, sources: "0,1", graphs: fan}
  # CPR theorem 2.
  - {construction: additive-6, variant: [tuned, paper], unweighted: true, graphs: dense}

  # GP theorems 3 and 8: weighted 3-spanners.
  - {construction: three-spanner, ids: [small, arbitrary], graphs: [dense, complete]}
  # GP theorem 1, beside the naive algorithm and the randomized ones.
  - {construction: deterministic-spanner, k: [3, 4], method: [superclusters, naive], variant: paper, unweighted: true, graphs: dense}
  - {construction: deterministic-spanner, k: [3, 4], unweighted: true, graphs: dense}
  - {construction: [baswana-sen, elkin-neiman], k: [3, 4], unweighted: true, graphs: dense}
  # GP footnote 4: weighted graphs.
  - {construction: deterministic-spanner, epsilon: 0.5, variant: [tuned, paper], graphs: geometric}
  # GP lemmas 2 and 4: unbalanced bipartite graphs.
  - {construction: bipartite-spanner, k: [2, 4], side: bipartite-side.txt, graphs: bipartite}

  # EM theorem 2.2, ruling sets, and corollary 2.18, near-additive spanners.
  - {construction: ruling-set, levels: [2, 3], unweighted: true, graphs: fan}
  - {construction: near-additive, kappa: 4, rho: 0.4, variant: [tuned, paper], unweighted: true, graphs: dense}

verify: exact
reference: [1.5, 3, 4.5, 7.5]
