package io.lightnet.internal.code;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** Tells one version of a user's code from another. */
public final class CodeDigest {
  private static final ClassValue<String> OF_CLASS =
      new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> type) {
          return type.getClassLoader() instanceof JarLoader jars ? jars.digest() : ofOrigin(type);
        }
      };

  private CodeDigest() {}

  /** The digest of the jars, or of the folder of classes, from which a class came. */
  public static String of(Class<?> type) {
    return OF_CLASS.get(type);
  }

  /** The SHA-256 digest of some contents, in hexadecimal digits. */
  public static String of(List<byte[]> contents) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      contents.forEach(digest::update);
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException missing) {
      throw new IllegalStateException("this JVM lacks SHA-256", missing);
    }
  }

  /** A class that a shell has compiled has no file, and so the digest of nothing. */
  private static String ofOrigin(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    URL location = source == null ? null : source.getLocation();
    if (location == null || !location.getProtocol().equals("file")) {
      return of(List.of());
    }
    try {
      Path origin = Path.of(location.toURI());
      List<byte[]> contents = new ArrayList<>();
      try (Stream<Path> files = Files.walk(origin)) {
        for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
          if (file.equals(origin) || file.toString().endsWith(".class")) {
            contents.add(Files.readAllBytes(file));
          }
        }
      }
      return of(contents);
    } catch (IOException | URISyntaxException | IllegalArgumentException gone) {
      return of(List.of());
    }
  }
}
