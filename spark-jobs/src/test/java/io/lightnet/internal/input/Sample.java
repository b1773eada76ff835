package io.lightnet.internal.input;

/** One graph in every text format. */
enum Sample {
  SNAP("g.txt", "# A graph\n# Nodes: 4 Edges: 4\n1\t2\t5\n1\t3\t7\n2\t3\t2\n3\t4\t11\n"),
  KONECT("out.g", "% sym posweighted\n% 4 4 4\n1 2  5 900\n1 3  7 901\n2 3  2 902\n3 4  11 903\n"),
  CSV("g.csv", "Source,Target,Kind,Weight\n1,2,\"a,\nb\",5\n1,3,c,7\n\"2\",3,d,2\n3,4,e,11\n"),
  DIMACS("g.gr", "c a graph\np sp 4 5\na 1 2 5\na 2 1 6\nc more\na 1 3 7\na 2 3 2\na 3 4 11\n"),
  MATRIX_MARKET(
      "g.mtx",
      "%%MatrixMarket matrix coordinate real symmetric\n% a\n4 4 4\n2 1 5\n3 1 7.0\n3 2 .2e1\n4 3 11\n"),
  METIS("g.graph", "% a graph\n4 4 1\n2 5 3 7\n1 5 3 2\n% more\n1 7 2 2 4 11\n3 11\n"),
  STEINLIB(
      "g.stp",
      """
      33D32945 STP File, STP Format Version 1.0
      SECTION Comment
      Name "g"
      END
      SECTION Graph
      Nodes 4
      Edges 4
      E 1 2 5
      E 1 3 7
      E 2 3 2
      E 3 4 11
      END
      SECTION Terminals
      Terminals 1
      T 1
      END
      SECTION Coordinates
      DD 1 10 20
      END
      EOF
      """),
  TSPLIB(
      "g.tsp",
      """
      NAME : g
      DIMENSION : 4
      EDGE_WEIGHT_TYPE : MAX_3D
      EDGE_DATA_FORMAT : EDGE_LIST
      NODE_COORD_SECTION
      1 10 20 0
      2 15 20 0
      3 17 20 0
      4 17 20 11
      EDGE_DATA_SECTION
      1 2
      1 3
      2 3
      3 4
      -1
      EOF
      """),
  GRAPHML(
      "g.graphml",
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
      <key id="d0" for="edge" attr.name="weight" attr.type="double"><default>2</default></key>
      <key id="d1" for="node" attr.name="x"/><key id="d2" for="node" attr.name="y"/>
      <graph edgedefault="directed">
      <node id="1"><data key="d1">10</data><data key="d2">20</data></node>
      <node id="2"/><node id="3"/><node id="4"/>
      <edge source="1" target="2"><data key="d0">5</data></edge>
      <edge source="1" target="3"><data key="d0"> 7 </data></edge>
      <edge source="2" target="3"/>
      <edge source="3" target="4"><data key="d0"><![CDATA[11]]></data></edge>
      </graph>
      </graphml>
      """),
  GML(
      "g.gml",
      """
      Creator "a [test]"
      graph
      [
        comment "two
          lines"
        node [ id 1 label "one" graphics [ x 10 y 20.0 ] ]
        node [id 2] node [id 3] node [id 4]
        # a comment ]
        edge [ source 1 target 2 value 5 ]
        edge [ value 7 target 3 source 1 ]
        edge [ source 2 target 3 value 2 graphics [ Line [ point [ x 1 ] ] ] ]
        edge [ source 3 target 4 value 1.1E1 ]
      ]
      """),
  GEXF(
      "g.gexf",
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <gexf version="1.3"><graph>
      <nodes><node id="1"/><node id="2"/><node id="3"/><node id="4"/></nodes>
      <edges><edge source="1" target="2" weight="5"/><edge source="1" target="3" weight="7"/>
      <edge source="2" target="3" weight="2"/>
      <edge source="3" target="4" weight="11"/></edges>
      </graph></gexf>
      """),
  PAJEK("g.net", "*Vertices 4\n1 \"1\" 0.1 0.2\n*Edges\n1 2 5\n1 3 7\n*Arcs\n2 3 2\n3 4 11\n"),
  DOT(
      "g.dot",
      "/* a */ graph g {\nedge [weight=5]\n1 -- 2; {1} -- \"3\" [weight=7]\n2 -- 3 [weight=2]\n3 -- 4 [weight=11]\n}\n"),
  JSON(
      "g.json",
      """
      {"nodes": [{"id": 1}, {"id": 2}, {"id": 3}, {"id": 4}], "links": [
      {"source": 1, "target": 2, "weight": 5}, {"source": 1, "target": 3, "weight": 7},
      {"source": 2, "target": 3, "weight": 2},
      {"source": 3, "target": 4, "weight": 11}]}
      """),
  TNTP(
      "g.tntp",
      "<NUMBER OF NODES> 4\n<NUMBER OF LINKS> 4\n<END OF METADATA>\n~ tail head cap length ;\n1 2 9 5 ;\n1 3 9 7 ;\n2 3 9 2 ;\n3 4 9 11 ;\n");

  static final String EDGES = "1-2:5 1-3:7 2-3:2 3-4:11";

  final String file;
  final String text;

  Sample(String file, String text) {
    this.file = file;
    this.text = text;
  }
}
