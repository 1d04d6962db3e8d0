package dev.anxstudio.released;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.cli.Main;
import dev.anxstudio.text.json.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** A script written for a release of the command line still runs. */
class ReleasedCommandsTest {
    private static final Pattern FROM_ENVIRONMENT = Pattern.compile("\\$\\{env:(\\w+)(?::-(.*))?}");
    private static final String RECORDING = "src/test/resources/released/talk.anx";

    private static final String ANNOTATIONS = """
            <cmml><stream><import src="talk.mp4" contenttype="video/mp4"/></stream><head><title>Talk</title></head></cmml>""";

    private static final String PRESENTATION = """
            <smil><head><layout><region id="left"/></layout></head><body>
              <a href="next.smil"><img id="slide" src="slide.png" region="left" dur="2s"/></a>
            </body></smil>""";

    private final List<String> facts = new ArrayList<>();

    @Test
    void keepsEveryCommandAndOption() throws IOException {
        describe("anx", Main.commandLine().getCommandSpec());

        ReleaseRecords.assertKept("commands.txt", facts);
    }

    @Test
    void infoKeepsEveryMemberOfItsJson(@TempDir Path folder) throws IOException {
        String chained = folder.resolve("chained.anx").toString();
        run("cut", RECORDING, "t=300/300.4,301/301.4", "-o", chained);

        describeInfo("recording", RECORDING);
        describeInfo("chained", chained);
        describeInfo(
                "annotations",
                Files.writeString(folder.resolve("talk.cmml"), ANNOTATIONS).toString());
        describeInfo(
                "smil",
                Files.writeString(folder.resolve("show.smil"), PRESENTATION).toString());

        ReleaseRecords.assertKept("info.txt", facts);
    }

    private void describe(String command, CommandSpec spec) {
        facts.add(command);
        for (OptionSpec option : spec.options()) {
            for (String name : option.names()) {
                describe(command, name, option);
            }
        }
        for (PositionalParamSpec parameter : spec.positionalParameters()) {
            describe(command, "argument " + parameter.index() + " " + parameter.paramLabel(), parameter);
        }
        // An alias is a key of its own.
        spec.subcommands().forEach((name, line) -> describe(command + " " + name, line.getCommandSpec()));
    }

    private void describe(String command, String name, ArgSpec argument) {
        String subject = command + " " + name;
        facts.add(subject + " has arity " + argument.arity());
        if (argument.required()) {
            facts.add(command + " requires " + (argument instanceof OptionSpec option ? option.names()[0] : name));
        }
        if (argument.isMultiValue()) {
            facts.add(subject + " can be repeated");
        }
        if (!argument.splitRegex().isEmpty()) {
            facts.add(subject + " is split at " + argument.splitRegex());
        }
        Object fallback = declaredDefault(argument);
        Matcher environment = FROM_ENVIRONMENT.matcher(String.valueOf(fallback));
        if (environment.matches()) {
            facts.add(subject + " can come from " + environment.group(1));
            fallback = environment.group(2);
        }
        if (fallback != null
                && !argument.required()
                && !List.of("", "[]", "false").contains(fallback.toString())) {
            facts.add(subject + " defaults to " + fallback);
        }
    }

    /** With the variable's name still in it, and not its value. */
    private static Object declaredDefault(ArgSpec argument) {
        argument.command().interpolateVariables(false);
        String declared = argument.defaultValue();
        argument.command().interpolateVariables(true);
        return declared != null ? declared : argument.initialValue();
    }

    private void describeInfo(String input, String file) {
        Json.parse(run("info", file, "--json")).members().forEach((name, value) -> describe(input + " " + name, value));
    }

    private void describe(String path, Json value) {
        if (value.isObject()) {
            value.members().forEach((name, member) -> describe(path + "." + name, member));
        } else if (value.isArray()) {
            facts.add(path + ": array");
            value.items().forEach(item -> describe(path + "[]", item));
        } else if (value.isNull()) {
            facts.add(path + ": null");
        } else {
            facts.add(path + ": " + (value.isString() ? "string" : value.isNumber() ? "number" : "boolean"));
        }
    }

    private static String run(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(arguments);
        assertThat(status).as(err.toString()).isZero();
        return out.toString();
    }
}
