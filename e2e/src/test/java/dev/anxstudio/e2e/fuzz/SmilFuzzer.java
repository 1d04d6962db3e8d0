package dev.anxstudio.e2e.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.smil.Presentation;
import dev.anxstudio.smil.ScheduledItem;
import dev.anxstudio.smil.Smil;
import dev.anxstudio.smil.SmilResources;
import dev.anxstudio.smil.SwitchPreferences;
import dev.anxstudio.time.Rational;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** SMIL files, scheduled and converted. No item may end before it begins, or after the presentation. */
public final class SmilFuzzer {
    private static final String SAMPLE = """
            <smil xmlns:x="urn:x"><head><meta name="base" content=""/><layout><root-layout width="9" height="9"/>
            <region id="r" left="10%" fit="meet" z-index="1" background-color="#fff"/></layout></head><body>
            <par endsync="id(a)" repeat="2"><audio id="a" src="a.ogg" clip-begin="smpte=00:00:01:02.50" clip-end="npt=4s"/>
            <seq repeat="indefinite" begin="id(a)(1s)"><img src="i.png" region="r" dur="500ms" fill="freeze">
            <anchor id="n" href="#a" coords="0,0,50%,50%" begin="0s" end="1s"/></img></seq>
            <switch><text system-language="de" system-screen-size="1X1" end="id(a)(end)">x</text>
            <a href="b" show="new"><ref src="data:text/html;base64,PGI+eA==" dur="0:01"/></a></switch></par>
            <x:y skip-content="false"><textstream src="data:text/vtt,WEBVTT%0A%0A00:01.000 --> 00:02.000%0Ax"/></x:y>
            <video src="v.ogv" dur="indefinite"/></body></smil>""";

    private SmilFuzzer() {}

    public static void main(String[] arguments) throws IOException {
        Files.writeString(Path.of(arguments[0], "sample"), SAMPLE);
    }

    public static void fuzzerTestOneInput(byte[] input) {
        Problems problems = new Problems();
        try {
            Presentation show = Smil.read(input, SwitchPreferences.DEFAULT, problems)
                    .schedule(SmilResources.of(Map.of("a.ogg", Rational.of(5)), Map.of()), problems);
            for (ScheduledItem item : show.items()) {
                Rational end = item.extent().end();
                if (end != null && (end.isBefore(item.extent().start()) || end.isAfter(show.duration()))) {
                    throw new AssertionError("out of place: " + item);
                }
            }
            Smil.toDocument(show, problems);
        } catch (InputException refused) {
            assertThat(refused.reason()).isNotBlank();
        }
    }
}
