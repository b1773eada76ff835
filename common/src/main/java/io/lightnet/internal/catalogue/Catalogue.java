package io.lightnet.internal.catalogue;

import io.lightnet.BadInputException;
import io.lightnet.algorithm.Provider;
import io.lightnet.internal.code.JarLoader;
import io.lightnet.internal.construction.CommonOptions;
import io.lightnet.internal.construction.greedy.Collect;
import io.lightnet.internal.construction.greedy.Greedy;
import io.lightnet.internal.option.OptionDefinition;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/** The constructions that can be named: those of every provider in reach, and the baseline. */
public final class Catalogue {
  /** The greedy spanner. It is no CONGEST algorithm, and so has no provider. */
  public static final Entry BASELINE =
      new Entry(
          "greedy",
          "the greedy spanner: a sequential baseline, with no rounds",
          "Elkin, Filtser and Neiman, section 1.1",
          SharedOptions.after(
              Stream.concat(Greedy.OPTIONS.stream(), Stream.of(CommonOptions.KEEP)).toList(),
              false),
          Greedy::of,
          Greedy.class);

  /** The baseline for rounds, also where a user's construction has taken its name. */
  public static final Entry COLLECT = Entry.of(new Collect.Registration());

  private final List<ClassLoader> loaders;
  private final Map<String, Entry> entries = new LinkedHashMap<>();

  private Catalogue(List<ClassLoader> loaders) {
    this.loaders = loaders;
    // By class, so that a newer version in the jars takes the place of one on the class path.
    Map<String, Provider> providers = new LinkedHashMap<>();
    for (ClassLoader loader : loaders) {
      try {
        ServiceLoader.load(Provider.class, loader)
            .forEach(found -> providers.put(found.getClass().getName(), found));
      } catch (ServiceConfigurationError | LinkageError failure) {
        throw ClassEntry.unloadable("a provider", failure);
      }
    }
    providers.values().forEach(provider -> add(Entry.of(provider)));
    add(BASELINE);
  }

  /** What lightnet's class path and the calling application's have. */
  public static Catalogue ofClassPath() {
    return new Catalogue(classPath());
  }

  /** Those, and what some jars add. */
  public static Catalogue with(JarLoader jars) {
    List<ClassLoader> loaders = classPath();
    loaders.add(jars);
    return new Catalogue(loaders);
  }

  /** The named constructions, in the order in which {@code lightnet list} shows them. */
  public List<Entry> entries() {
    return List.copyOf(entries.values());
  }

  /** Looks a construction up by its name, or else by the name of its class. */
  public Optional<Entry> find(String name) {
    Entry entry = entries.get(name);
    for (int i = loaders.size() - 1; entry == null && i >= 0; i--) {
      entry = ClassEntry.find(name, loaders.get(i));
    }
    return Optional.ofNullable(entry);
  }

  /** The name of every option that a named construction takes. */
  public Stream<String> optionNames() {
    return entries.values().stream()
        .flatMap(entry -> entry.options().stream())
        .map(OptionDefinition::name)
        .distinct();
  }

  private void add(Entry entry) {
    Entry earlier = entries.putIfAbsent(entry.name(), entry);
    if (earlier != null
        && Names.ADDED_LATER.contains(entry.name())
        && earlier.isOurs() != entry.isOurs()) {
      entries.put(entry.name(), entry.isOurs() ? earlier : entry);
    } else if (earlier != null) {
      throw new BadInputException(
          "two constructions are named '%s': %s and %s; rename one"
              .formatted(entry.name(), earlier.origin().getName(), entry.origin().getName()));
    }
  }

  /** An application's loader counts only if it sees this very lightnet, and not none or another. */
  private static List<ClassLoader> classPath() {
    List<ClassLoader> loaders = new ArrayList<>(List.of(Provider.class.getClassLoader()));
    ClassLoader application = Thread.currentThread().getContextClassLoader();
    if (application != null
        && !loaders.contains(application)
        && Provider.class.equals(ClassEntry.load(Provider.class.getName(), application))) {
      loaders.add(application);
    }
    return loaders;
  }
}
