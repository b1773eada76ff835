package io.lightnet.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Another edition of a public graph would fail other tests, for no fault of the code. */
class PublicChecksumsTest {
  @ParameterizedTest
  @MethodSource("io.lightnet.internal.graph.PublicGraphs#listed")
  void aFileIsTheListedOne(Map<String, String> row) throws NoSuchAlgorithmException {
    byte[] digest =
        MessageDigest.getInstance("SHA-256").digest(PublicGraphs.content(row.get("file")));
    assertThat(HexFormat.of().formatHex(digest)).as(row.get("file")).isEqualTo(row.get("sha256"));
  }
}
