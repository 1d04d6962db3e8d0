package dev.anxstudio.cli;

import dev.anxstudio.smil.SwitchPreferences;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The preferences that decide each {@code switch} and test attribute of a SMIL file. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SmilOptions {
    private static final SwitchPreferences DEFAULT = SwitchPreferences.DEFAULT;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--language", paramLabel = "TAG", split = ",", description = "SMIL: your languages (default: en).")
    private List<String> languages = DEFAULT.languages();

    @Option(names = "--bitrate", paramLabel = "BITS", description = "SMIL: bits a second available (default: any).")
    private long bitrate = DEFAULT.bitrate();

    @Option(names = "--captions", description = "SMIL: choose captions.")
    private boolean captions;

    @Option(names = "--overdub", description = "SMIL: prefer overdubbing to subtitles.")
    private boolean overdub;

    @Option(names = "--screen-size", paramLabel = "WxH", description = "SMIL: the screen's size (default: 1920x1080).")
    private String screenSize = DEFAULT.screenWidth() + "x" + DEFAULT.screenHeight();

    @Option(names = "--screen-depth", paramLabel = "BITS", description = "SMIL: bits a pixel (default: 24).")
    private int screenDepth = DEFAULT.screenDepth();

    @Option(names = "--supports", paramLabel = "NAME", split = ",", description = "SMIL: satisfy system-required.")
    private List<String> extensions = DEFAULT.extensions();

    SwitchPreferences preferences() {
        if (!screenSize.matches("\\d{1,6}[xX]\\d{1,6}")) {
            throw new ParameterException(command.commandLine(), "--screen-size must be like 1920x1080");
        }
        String[] sides = screenSize.split("[xX]");
        return new SwitchPreferences(
                languages,
                bitrate,
                captions,
                overdub,
                Integer.parseInt(sides[0]),
                Integer.parseInt(sides[1]),
                screenDepth,
                extensions);
    }
}
