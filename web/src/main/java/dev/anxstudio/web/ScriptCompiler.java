package dev.anxstudio.web;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * Compiles the client's entry points to JavaScript, side by side, and passes over each whose inputs are unchanged.
 * TeaVM's Maven plugin does neither, and these scripts are most of the time that a build takes.
 */
public final class ScriptCompiler {

    private ScriptCompiler() {}

    /** Takes a folder for fingerprints, then for each script {@code MAIN_CLASS,MODULE_TYPE,strict|small,OUTPUT} or nothing. */
    public static void main(String[] args) throws IOException {
        Path fingerprints = Files.createDirectories(Path.of(args[0]));
        boolean minified = !"false".equals(System.getProperty("teavm.minifying"));
        List<Script> scripts = Arrays.stream(args)
                .skip(1)
                .filter(argument -> !argument.isEmpty())
                .map(argument -> Script.parse(argument, minified))
                .toList();
        List<Boolean> outcomes = scripts.parallelStream()
                .map(script -> update(script, fingerprints))
                .toList();
        System.exit(outcomes.contains(false) ? 1 : 0);
    }

    /** A fingerprint file has the digest on its first line, and the resources that it covers on the others. */
    private static boolean update(Script script, Path fingerprints) {
        Path file = fingerprints.resolve(script.output().getFileName() + ".inputs");
        try {
            if (Files.exists(script.output()) && Files.exists(file)) {
                List<String> lines = Files.readAllLines(file);
                if (!lines.isEmpty() && lines.get(0).equals(script.digest(lines.subList(1, lines.size())))) {
                    System.out.println(script.output().getFileName() + " is up to date");
                    return true;
                }
            }
            Files.deleteIfExists(file);
            List<String> inputs = script.compile();
            if (!inputs.isEmpty()) {
                Files.writeString(file, script.digest(inputs) + "\n" + String.join("\n", inputs));
                System.out.println(script.output().getFileName() + " compiled");
            }
            return !inputs.isEmpty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
