package dev.anxstudio.web;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Enumeration;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.teavm.backend.javascript.JSModuleType;
import org.teavm.tooling.ConsoleTeaVMToolLog;
import org.teavm.tooling.TeaVMProblemRenderer;
import org.teavm.tooling.TeaVMTool;
import org.teavm.tooling.TeaVMToolException;
import org.teavm.vm.TeaVMOptimizationLevel;

/**
 * One entry point, and the JavaScript file that TeaVM makes of it.
 *
 * @param strict whether it has the JVM's bounds and null checks, which cost size and speed. Parsers check their own
 *     bounds; a script that writes users' files has these too, so that a fault cannot pass as output
 */
record Script(String mainClass, JSModuleType moduleType, boolean strict, Path output, boolean minified) {
    private static final ClassLoader CLASSES = Script.class.getClassLoader();

    /** TeaVM wraps long lines. Beside these characters, a break neither parts two tokens nor ends a statement. */
    private static final Pattern SPARE_LINE_BREAK = Pattern.compile("(?<=[;,{(=:?&|])\\n|\\n(?=[;,})=:?&|])");

    static Script parse(String argument, boolean minified) {
        String[] fields = argument.split(",", 4);
        return new Script(
                fields[0], JSModuleType.valueOf(fields[1]), fields[2].equals("strict"), Path.of(fields[3]), minified);
    }

    /** Writes the output and returns the class files that went into it; or prints the problems and returns none. */
    List<String> compile() throws IOException {
        Inputs classes = new Inputs();
        TeaVMTool tool = new TeaVMTool();
        tool.setClassLoader(classes);
        tool.setMainClass(mainClass);
        tool.setJsModuleType(moduleType);
        tool.setTargetDirectory(output.toFile().getParentFile());
        tool.setTargetFileName(output.toFile().getName());
        tool.setObfuscated(minified);
        tool.setOptimizationLevel(TeaVMOptimizationLevel.ADVANCED);
        tool.setStrict(strict);
        if (isWidgets()) {
            tool.getTransformers().add(DeadWeightRemover.class.getName());
        }
        try {
            tool.generate();
        } catch (TeaVMToolException e) {
            throw new IOException("TeaVM could not write " + output, e);
        }
        TeaVMProblemRenderer.describeProblems(
                tool.getDependencyInfo().getCallGraph(), tool.getProblemProvider(), new ConsoleTeaVMToolLog(false));
        if (!tool.getProblemProvider().getSevereProblems().isEmpty()) {
            return List.of();
        }
        if (minified && isWidgets()) {
            String joined = SPARE_LINE_BREAK.matcher(Files.readString(output)).replaceAll("");
            Files.writeString(output, EmptyClassRemover.remove(FieldRenamer.rename(joined)));
        }
        return List.copyOf(classes.asked);
    }

    /** Whether other people's pages load it. The studio's scripts are modules. */
    private boolean isWidgets() {
        return moduleType == JSModuleType.NONE;
    }

    /** Changes with these settings, with the version of TeaVM, and with any of the class files. */
    String digest(List<String> classFiles) throws IOException {
        MessageDigest digest = sha256();
        digest.update((this + " " + CLASSES.getResource("org/teavm/vm/TeaVM.class")).getBytes(StandardCharsets.UTF_8));
        for (String name : classFiles) {
            try (InputStream in = CLASSES.getResourceAsStream(name)) {
                digest.update(in == null ? new byte[1] : in.readAllBytes());
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Notes each of the project's class files that TeaVM looks for, whether or not it is there. */
    private static final class Inputs extends ClassLoader {
        private final Set<String> asked = new TreeSet<>(Set.of(
                "dev/anxstudio/web/Script.class",
                "dev/anxstudio/web/DeadWeightRemover.class",
                "dev/anxstudio/web/FieldRenamer.class",
                "dev/anxstudio/web/EmptyClassRemover.class"));

        Inputs() {
            super(CLASSES);
        }

        @Override
        public @Nullable URL getResource(String name) {
            note(name);
            return super.getResource(name);
        }

        @Override
        public Enumeration<URL> getResources(String name) throws IOException {
            note(name);
            return super.getResources(name);
        }

        private void note(String name) {
            if (name.startsWith("dev/anxstudio/")) {
                asked.add(name);
            }
        }
    }
}
