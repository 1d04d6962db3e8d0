package dev.anxstudio.e2e;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.net.URLConnection;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The directions in which packages may depend on each other, as docs/architecture.md draws them. */
class ArchitectureTest {
    private static final String ROOT = "dev.anxstudio.";
    private static final JavaClasses SHARED = classesOf("shared");
    private static final JavaClasses CLIENT = classesOf("client");
    private static final JavaClasses SERVER = classesOf("server");

    private static final String FORMATS =
            "cmml smil webvtt srt eaf textgrid audacity csv chapters webannotation interchange subtitles";
    private static final String CONTAINERS = "mp4 matroska mpegaudio flac wav id3 remux";

    /** For each group of packages, what it may use besides its own. */
    private static final Map<String, String> MAY_USE = Map.ofEntries(
            Map.entry("io", ""),
            Map.entry("time", "io"),
            Map.entry("text", "io time"),
            Map.entry("document", "io time text"),
            Map.entry("edit", "io time text document"),
            Map.entry(FORMATS, "io time text document"),
            Map.entry("annotations", "io time text document " + FORMATS),
            Map.entry("media", "io time"),
            Map.entry("codec", "io time media"),
            Map.entry("ogg", "io time media codec"),
            Map.entry(CONTAINERS, "io time text media codec"),
            Map.entry("containers", "io time text media codec ogg " + CONTAINERS),
            Map.entry("annodex", "io time document cmml media ogg containers"));

    @Test
    void sharedDependsOneWay() {
        MAY_USE.forEach((group, allowed) -> noClasses()
                .that()
                .resideInAnyPackage(patterns(group))
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage(ROOT + ".")
                        .and(JavaClass.Predicates.resideOutsideOfPackages(patterns(group + " " + allowed))))
                .check(SHARED));
    }

    @Test
    void everyPackageOfSharedHasItsPlace() {
        noClasses()
                .should()
                .resideOutsideOfPackages(patterns(String.join(" ", MAY_USE.keySet())))
                .check(SHARED);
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

    private static String[] patterns(String names) {
        return Arrays.stream(names.trim().split(" "))
                .map(name -> ROOT + name + "..")
                .toArray(String[]::new);
    }

    private static JavaClasses classesOf(String module) {
        return new ClassFileImporter().importPath(Path.of("..", module, "target", "classes"));
    }
}
