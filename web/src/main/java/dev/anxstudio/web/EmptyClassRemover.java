package dev.anxstudio.web;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Takes out of a minified script the classes that its code never names: most interfaces, and those with nothing but
 * static methods. TeaVM declares and describes them all the same.
 */
final class EmptyClassRemover {
    /** A row of TeaVM's table of classes, with the comma after it. Its groups are the class, its parent and its interfaces. */
    private static final Pattern ROW = Pattern.compile("(?<=[\\[,])([A-Z][\\w$]*),(?:0|\"[^\"]*\",-?\\d+),([\\w$]+),"
            + "\\[([\\w$,]*)],\\d+,\\d+,(?:0|\\(\\)=>[\\w$]+\\(\\)),(?:0|\\[[^\\]]*]),?");

    /** A class without fields, if other declarations follow it. */
    private static final Pattern DECLARATION = Pattern.compile("(?<![\\w$.])([A-Z][\\w$]*)=[A-Z][\\w$]*\\([\\w$]*\\),");

    private static final Pattern NAME = Pattern.compile("(?<![\\w$.])[A-Z][\\w$]*");

    private final Map<String, List<String>> interfaces = new HashMap<>();
    private final Set<String> unused = new HashSet<>();

    private EmptyClassRemover(String script) {
        Map<String, Integer> mentions = new HashMap<>();
        NAME.matcher(ROW.matcher(script).replaceAll(" $2 "))
                .results()
                .forEach(name -> mentions.merge(name.group(), 1, Integer::sum));
        ROW.matcher(script).results().forEach(row -> {
            interfaces.put(
                    row.group(1),
                    row.group(3).isEmpty() ? List.of() : List.of(row.group(3).split(",")));
        });
        DECLARATION.matcher(script).results().map(found -> found.group(1)).forEach(type -> {
            if (interfaces.containsKey(type) && mentions.getOrDefault(type, 0) == 1) {
                unused.add(type);
            }
        });
    }

    static String remove(String script) {
        EmptyClassRemover remover = new EmptyClassRemover(script);
        String described = ROW.matcher(script).replaceAll(row -> Matcher.quoteReplacement(remover.rewrite(row)));
        return DECLARATION.matcher(described).replaceAll(found -> remover.unused.contains(found.group(1)) ? "" : "$0");
    }

    private String rewrite(MatchResult row) {
        if (unused.contains(row.group(1))) {
            return "";
        }
        return row.group().substring(0, row.start(3) - row.start())
                + String.join(",", new LinkedHashSet<>(usedInterfacesOf(row.group(1))))
                + row.group().substring(row.end(3) - row.start());
    }

    /** One that goes leaves in its place those that it extends. */
    private List<String> usedInterfacesOf(String type) {
        List<String> used = new ArrayList<>();
        for (String each : interfaces.getOrDefault(type, List.of())) {
            used.addAll(unused.contains(each) ? usedInterfacesOf(each) : List.of(each));
        }
        return used;
    }
}
