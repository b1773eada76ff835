# A quick study:  submit/lightnet study data/studies/example.yaml --output out
title: Light spanners beside Baswana-Sen

graphs:
  - {name: sample, input: ../geometric-1000.txt}
  - {name: random, generate: random, vertices: 500, degree: 40}
  - {name: fan, generate: fan, vertices: [500, 1000, 2000, 4000]}

runs:
  - construction: light-spanner
    k: [2, 3]
    epsilon: 0.5
    variant: [tuned, paper]
    graphs: [sample, random]
  - {construction: baswana-sen, k: [2, 3], graphs: [sample, random]}
  - {construction: [mst, light-spanner], graphs: fan, seeds: 1}

seeds: 1..3

# What --baseline lets pass.
tolerances: {lightness: 2%, resultEdges: 2%, stretch: 5%, rounds: 10%, messages: 10%}
