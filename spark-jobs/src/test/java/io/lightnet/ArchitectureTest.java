package io.lightnet;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Dependencies point one way: model, protocols, constructions, jobs. */
class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("io.lightnet");

  private static final String MODEL = "io.lightnet.congest..";
  private static final String[] PROTOCOLS = internal("protocol");
  private static final String[] CONSTRUCTIONS = internal("construction");
  private static final String[] ENGINES = internal("engine");
  private static final String[] JOBS =
      internal("cli", "sql", "api", "rows", "job", "input", "output", "study", "report");

  @Test
  void theModelStandsAlone() {
    classes()
        .that()
        .resideInAPackage(MODEL)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(MODEL, "java..", "org.jspecify..")
        .check(SOURCE);
  }

  @Test
  void protocolsKnowOnlyTheModel() {
    forbid(PROTOCOLS, CONSTRUCTIONS, ENGINES, JOBS, internal("verify"));
  }

  @Test
  void constructionsKnowNoJobAndNoSpark() {
    forbid(internal("construction"), JOBS, new String[] {"org.apache.spark.."});
  }

  @Test
  void constructionsSeeOfTheEngineOnlyHowToHandInAResult() {
    noClasses()
        .that()
        .resideInAnyPackage(internal("construction"))
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "io\\.lightnet\\.internal\\.engine\\.(?!Algorithm|EngineMemory|result\\.(Outcome|RowWriter)).*")
        .check(SOURCE);
  }

  @Test
  void enginesKnowNoConstruction() {
    forbid(ENGINES, PROTOCOLS, CONSTRUCTIONS, JOBS, internal("verify"));
  }

  /** The root package holds the API of two layers, so each of its classes counts by itself. */
  @Test
  void packagesFormNoCycle() {
    SliceAssignment byPackage =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            String name = type.getBaseComponentType().getName();
            if (!name.startsWith("io.lightnet.")) {
              return SliceIdentifier.ignore();
            }
            return SliceIdentifier.of(
                type.getPackageName().equals("io.lightnet")
                    ? name.split("\\$")[0]
                    : type.getPackageName());
          }

          @Override
          public String getDescription() {
            return "packages";
          }
        };
    slices().assignedFrom(byPackage).should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void aPapersCodeNeverImportsTunedCode() {
    forbid(new String[] {"..paper.."}, new String[] {"..tuned..", "..protocol.witness.."});
  }

  @Test
  void noConstructionImportsAnother() {
    slices()
        .matching("io.lightnet.internal.construction.(*)..")
        .should()
        .notDependOnEachOther()
        .check(SOURCE);
  }

  @Test
  void onlyTheCatalogueNamesAConstruction() {
    noClasses()
        .that()
        .resideOutsideOfPackages(internal("construction", "catalogue"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("io.lightnet.internal.construction.*..")
        .check(SOURCE);
  }

  @Test
  void aNameIsSharedOnlyByAPublicTypeAndTheOneThatItWraps() {
    assertThat(
            SOURCE.stream()
                .filter(JavaClass::isTopLevelClass)
                .filter(type -> !type.isEquivalentTo(Algorithm.class))
                .filter(type -> !type.isEquivalentTo(BfsTree.class))
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void verifiersShareNoLogicWithWhatTheyCheck() {
    forbid(internal("verify"), PROTOCOLS, CONSTRUCTIONS, JOBS);
    // Of the engine they use only what moves words and chooses where a vertex lies.
    noClasses()
        .that()
        .resideInAnyPackage(internal("verify"))
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "io\\.lightnet\\.internal\\.engine\\.(?!transport\\.|placement\\.Placement).*")
        .check(SOURCE);
  }

  @Test
  void theStepsOfAJobKnowNoFront() {
    forbid(internal("job", "input", "output", "report", "rows"), internal("cli", "sql", "api"));
  }

  @Test
  void graphxStaysInItsPackageAndBehindOneEntryPoint() {
    noClasses()
        .that()
        .resideOutsideOfPackages(internal("engine.graphx"))
        .and()
        .doNotBelongToAnyOf(Lightnet.class, GraphxSource.class)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.spark.graphx..")
        .check(SOURCE);
  }

  @Test
  void kryoIsToldOfTheSameClassesByAnnotationAndByRegistrator() {
    assertThat(
            SOURCE.stream()
                .filter(type -> type.isAnnotatedWith(DefaultSerializer.class))
                .map(JavaClass::getName))
        .containsExactlyInAnyOrderElementsOf(LightnetKryoRegistrator.OWN);
  }

  @Test
  void thePublicApiShowsNothingInternal() {
    assertThat(
            SOURCE.stream()
                .filter(type -> !type.getPackageName().startsWith("io.lightnet.internal"))
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                .map(JavaClass::getName))
        .contains(Result.class.getName())
        .noneMatch(name -> name.startsWith("io.lightnet.internal"));
  }

  private static void forbid(String[] layer, String[]... others) {
    noClasses()
        .that()
        .resideInAnyPackage(layer)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(Stream.of(others).flatMap(Arrays::stream).toArray(String[]::new))
        .check(SOURCE);
  }

  private static String[] internal(String... names) {
    return Stream.of(names)
        .map(name -> "io.lightnet.internal." + name + "..")
        .toArray(String[]::new);
  }
}
