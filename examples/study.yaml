# After "mvn package" here:  ../submit/lightnet study study.yaml --output out
title: A spanner of one's own beside lightnet's
jars: target/lightnet-example-1.jar

graphs:
  - {name: random, generate: random, vertices: [250, 500, 1000], degree: 60, unweighted: true}

runs:
  - {construction: [shifted-clusters, baswana-sen, elkin-neiman], k: [2, 3]}
  - {construction: luby}

seeds: [1, 2, 3]
