package dev.anxstudio.e2e.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the features that sources use, by their names. It takes a name's every meaning, so it errs towards too many. */
final class UsedFeatures {
    private static final String COMMENTS = "(?s)/\\*.*?\\*/|(?m)(?<=^|\\s)//[^\\n]*";

    private final CompatData data;
    private final Set<String> found = new TreeSet<>();

    UsedFeatures(CompatData data) {
        this.data = data;
    }

    /** The text of the files with an extension, under folders of the repository. */
    static String read(String extension, String... folders) throws IOException {
        StringBuilder text = new StringBuilder();
        for (String folder : folders) {
            try (Stream<Path> files = Files.walk(Path.of("..", folder))) {
                for (Path file : files.filter(path -> path.toString().endsWith(extension))
                        .toList()) {
                    text.append(Files.readString(file)).append('\n');
                }
            }
        }
        return text.toString().replaceAll(COMMENTS, "");
    }

    /** The JavaScript that TeaVM's bindings stand for: their scripts, and a use of each abstract member. */
    static String scriptsOf(String bindings) {
        StringBuilder scripts = new StringBuilder();
        for (String body : names("(?s)script =(.*?\")\\)\\s+(?:public|private|static|native)", bindings)) {
            scripts.append(body).append('\n');
        }
        for (String name : names(
                "(?m)^ +(?:public abstract )?(?!return|throw)[\\w<>@]+(?: \\w+)?(?<!native) (\\w+)\\(.*\\);$",
                bindings)) {
            String member = name.replaceFirst("^(get|set|is)(?=[A-Z])", "");
            scripts.append(
                    " .%s .%s%s".formatted(name, member.substring(0, 1).toLowerCase(Locale.ROOT), member.substring(1)));
        }
        names("@JSProperty\\(\"(\\w+)", bindings)
                .forEach(name -> scripts.append(" .").append(name));
        return scripts.toString();
    }

    Set<String> all() {
        return found;
    }

    /** A declaration that follows its twin with WebKit's prefix is left out. */
    UsedFeatures inCss(String styles) {
        String css = styles.replaceAll("url\\(\"[^\"]*\"\\)", "").replaceAll("-webkit-([a-z-]+: [^;]+;)\\s*\\1", "");
        for (MatchResult declaration : matches("(?<=[{;\\s])([a-z-]+): ([^;{}]+)[;}]", css)) {
            String property = "css.properties." + declaration.group(1);
            add(property);
            names("([a-z-]+)", declaration.group(2)).forEach(word -> add(property + "." + word));
        }
        for (String function : names("([a-z-]+)\\(", css)) {
            Stream.of("", "color.", "gradient.", "image.", "basic-shape.", "transform-function.")
                    .forEach(kind -> add("css.types." + kind + function));
        }
        names("\\d([a-z]+)", css).forEach(unit -> add("css.types.length." + unit));
        names(":([a-z][a-z-]+)", css).forEach(pseudo -> add("css.selectors." + pseudo));
        names("@([a-z-]+)", css).forEach(rule -> add("css.at-rules." + rule));
        names("\\(([a-z-]+):", css).forEach(query -> add("css.at-rules.media." + query));
        return this;
    }

    UsedFeatures inHtml(String html) {
        for (MatchResult tag : matches("<([a-z][a-z0-9]*)([^>]*)>", html)) {
            String element = "html.elements." + tag.group(1);
            add(element);
            names("type=\"([a-z-]+)\"", tag.group(2)).forEach(type -> add(element + ".type_" + type));
            for (String attribute : names("([a-z-]+)", tag.group(2).replaceAll("\"[^\"]*\"", ""))) {
                add(element + "." + attribute);
                add("html.global_attributes." + attribute);
            }
        }
        return this;
    }

    /**
     * Takes the interfaces and built-in objects that scripts name, and of these and some {@code unnamed} ones, each
     * member that they name, and each event that {@code listeners} listen for.
     */
    UsedFeatures inScripts(String scripts, String listeners, Collection<String> unnamed) {
        Set<String> members = new HashSet<>(names("(?:\\.|\\b(?=\\w+\\())(\\w+)", scripts));
        names("\\.on([a-z]+)", scripts).forEach(event -> members.add(event + "_event"));
        for (MatchResult call : matches("\\b([A-Z]\\w+\\.\\w+)", scripts)) {
            add("api." + call.group(1) + "_static");
        }
        names("(?:\\bon|addEventListener)\\(\\s*[\"'](\\w+)", scripts + listeners)
                .forEach(event -> members.add(event + "_event"));

        List<String> owners = new ArrayList<>(unnamed);
        for (String name : names("\\b([A-Z]\\w+)", scripts)) {
            owners.addAll(List.of("api." + name, "javascript.builtins." + name, "javascript.builtins.Intl." + name));
        }
        for (String owner : new HashSet<>(owners)) {
            add(owner);
            data.children(owner).stream().filter(members::contains).forEach(member -> add(owner + "." + member));
        }
        members.stream()
                .filter(member -> Character.isLowerCase(member.charAt(0)))
                .forEach(global -> add("api." + global));
        return this;
    }

    private void add(String feature) {
        if (data.knows(feature)) {
            found.add(feature);
        }
    }

    private static List<MatchResult> matches(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().toList();
    }

    private static List<String> names(String pattern, String text) {
        return matches(pattern, text).stream()
                .map(match -> match.group(1))
                .distinct()
                .toList();
    }
}
