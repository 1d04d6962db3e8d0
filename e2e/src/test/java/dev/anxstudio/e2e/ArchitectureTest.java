package dev.anxstudio.e2e;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.net.URLConnection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The directions in which packages may depend on each other, as docs/architecture.md draws them. */
class ArchitectureTest {
    private static final String ROOT = "dev.anxstudio.";
    private static final JavaClasses SHARED = classesOf("shared");
    private static final JavaClasses CLIENT = classesOf("client");
    private static final JavaClasses SERVER = classesOf("server");

    /**
     * Each line is a package, with those of its sub-packages that have no line of their own, and after the colon all
     * that it may use in its module.
     */
    private static final String SHARED_LAYERS = """
            io:
            time: io
            spectrum:
            collections:
            text: io time
            document: io time text collections
            edit: io time text collections document
            cmml: io time text document
            annotations.format: io time text document annotations.interchange
            annotations.interchange: io time text document cmml
            annotations: io time text document cmml annotations.format annotations.interchange annotations.registry
            smil: io time text document annotations annotations.format annotations.interchange
            annotations.registry: io time text document annotations annotations.format smil
            analysis: io time text document annotations.interchange
            merging: io time text document edit annotations
            media: io time text
            ogg: io time text media
            containers: io time text media ogg
            annodex: io time text document cmml annotations annotations.interchange media ogg containers
            """;

    private static final String CLIENT_LAYERS = """
            browser:
            overlay: browser
            worker: browser
            worker.playback: browser overlay worker
            worker.studio: browser worker
            playback: browser overlay worker
            widget: browser overlay worker playback
            studio: browser overlay worker worker.studio playback
            """;

    private static final String SERVER_LAYERS = """
            tasks:
            db: tasks
            http: db
            oidc: db http
            accounts: tasks db http oidc
            ops: tasks db http
            project: tasks db http accounts
            publish: tasks db http project
            search: tasks db http project publish
            publish.pages: http publish search
            crawl: publish search
            importing: tasks db http accounts project
            erasure: db http project publish search
            admin: db http accounts project publish
            """;

    @Test
    void sharedDependsOneWay() {
        checkLayers(SHARED, ROOT, SHARED_LAYERS);
    }

    @Test
    void theClientDependsOneWay() {
        checkLayers(CLIENT, ROOT + "client.", CLIENT_LAYERS);
    }

    /** {@code server} itself puts its parts together, and {@code cli} starts it; no part knows of either. */
    @Test
    void theServerDependsOneWay() {
        JavaClasses parts = SERVER.that(resideOutsideOfPackages(ROOT + "server", ROOT + "cli.."));
        checkLayers(parts, ROOT + "server.", SERVER_LAYERS);
        noClasses()
                .that()
                .resideInAPackage(ROOT + "server..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(ROOT + "cli..")
                .check(SERVER);
    }

    @Test
    void noTwoTypesShareASimpleName() {
        assertThat(allClasses()
                        .filter(type ->
                                type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                        .map(JavaClass::getSimpleName))
                .doesNotHaveDuplicates();
    }

    @Test
    void everyPackageSaysWhatItIsFor() {
        assertThat(allClasses()
                        .filter(type -> type.getPackage().tryGetPackageInfo().isEmpty()))
                .isEmpty();
    }

    @Test
    void noPackagesFormACycle() {
        for (JavaClasses module : List.of(SHARED, CLIENT, SERVER)) {
            slices().matching(ROOT + "(**)").should().beFreeOfCycles().check(module);
        }
    }

    /** These would add some 90 kB to every script, or do not exist in the browser. */
    @Test
    void sharedKeepsToWhatIsLightUnderTeaVm() {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + "io.file")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "java.util.regex", "java.math", "java.time..", "java.text", "java.net..", "java.nio.file..")
                .orShould()
                .callMethod(String.class, "format", String.class, Object[].class)
                .orShould()
                .callMethod(String.class, "split", String.class)
                .orShould()
                .callMethod(String.class, "matches", String.class)
                .orShould()
                .callMethod(String.class, "replaceAll", String.class, String.class)
                .check(SHARED);
    }

    @Test
    void onlyTheCommandLineCrawlsOrFetches() {
        noClasses()
                .that()
                .resideOutsideOfPackages(ROOT + "cli", ROOT + "server.crawl")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(ROOT + "server.crawl", "java.net.http")
                .orShould()
                .dependOnClassesThat()
                .areAssignableTo(URLConnection.class)
                .check(SERVER);
    }

    private static void checkLayers(JavaClasses module, String root, String lines) {
        Map<String, List<String>> mayUse = new HashMap<>();
        lines.lines().map(line -> List.of(line.split("[: ]+"))).forEach(words -> mayUse.put(words.get(0), words));
        List<String> faults = new ArrayList<>();
        for (JavaClass type : module) {
            List<String> allowed = mayUse.get(layerOf(type, root, mayUse.keySet()));
            assertThat(allowed).as("the layer of " + type.getName()).isNotNull();
            for (Dependency use : type.getDirectDependenciesFromSelf()) {
                JavaClass used = use.getTargetClass();
                if (used.getName().startsWith(root) && !allowed.contains(layerOf(used, root, mayUse.keySet()))) {
                    faults.add(use.getDescription());
                }
            }
        }
        assertThat(faults).isEmpty();
    }

    private static String layerOf(JavaClass type, String root, Set<String> layers) {
        return layers.stream()
                .filter(layer -> type.getName().startsWith(root + layer + "."))
                .max(Comparator.comparing(String::length))
                .orElse("");
    }

    private static Stream<JavaClass> allClasses() {
        return Stream.of(SHARED, CLIENT, SERVER).flatMap(JavaClasses::stream);
    }

    private static JavaClasses classesOf(String module) {
        return new ClassFileImporter().importPath(Path.of("..", module, "target", "classes"));
    }
}
