package dev.anxstudio.smil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.time.Rational;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimingTest {
    private final Problems problems = new Problems();

    /** In these bodies, "A:a 5" is five seconds of audio with the id a, and "I:b" is an image with the id b. */
    private Presentation show(String body) {
        String smil = body.replaceAll("<A:(\\w+) (\\d+)", "<audio id='$1' src='$2.ogg'")
                .replaceAll("<I:(\\w+)", "<img id='$1' src='i.png'");
        return Shows.body(smil, SwitchPreferences.DEFAULT, problems);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            the body is a seq            | <A:a 2/><A:b 3/>                                             | a 0-2, b 2-5
            a delay in a par             | <par><A:a 4 begin='6s'/></par>                               | a 6-10
            a delay in a seq             | <seq><A:a 4 fill='remove'/><A:b 1 begin='5s'/></seq>         | a 0-4, b 9-10
            a time after a sibling       | <par><A:a 9 begin='6s'/><I:b begin='id(a)(4s)'/></par>       | a 6-15, b 10-15
            a later sibling's begin      | <par><I:b begin='id(a)(begin)' dur='1'/><A:a 2 begin='3'/></par> | b 3-4, a 3-5
            a sibling's end              | <par><A:a 2 dur='2'/><A:b 3 begin='id(a)(end)'/></par>       | a 0-2, b 2-5
            an end by event              | <par><A:a 9/><I:b end='id(a)(2.5s)'/></par>                  | a 0-9, b 0-2.5
            end counts from the implicit | <A:a 2 dur='2'/><I:b begin='1' end='4'/>                     | a 0-2, b 3-6
            the earlier of dur and end   | <I:a begin='1' dur='5' end='3'/><I:b dur='1' end='3'/>       | a 1-3, b 3-4
            dur cuts and extends         | <A:a 9 dur='2'/><A:b 1 dur='3'/>                             | a 0-2, b 2-5
            discrete media takes no time | <I:a/><A:b 2/>                                               | a 0-0, b 0-2
            freeze until the next        | <I:a dur='1' fill='freeze'/><I:b begin='2' dur='1'/>         | a 0-3, b 3-4
            freeze until the parent ends | <par dur='7'><A:a 2/><A:b 2 fill='remove'/><I:c dur='1'/></par> | a 0-7, b 0-2, c 0-1
            freeze through a group       | <par><seq><I:a dur='1'/><I:b/></seq><A:c 5/></par>           | a 0-1, c 0-5, b 1-5
            the parent cuts              | <seq dur='3'><A:a 2/><A:b 2/><A:c 2/></seq><A:d 1/>          | a 0-2, b 2-3, d 3-4
            endsync last                 | <par><A:a 2/><A:b 5/></par><A:c 1/>                          | a 0-5, b 0-5, c 5-6
            endsync first                | <par endsync='first'><A:a 2/><A:b 5/></par><A:c 1/>          | a 0-2, b 0-2, c 2-3
            endsync by id                | <par endsync='id(b)'><A:a 2 dur='2'/><A:b 3/><A:c 9/></par>  | a 0-2, b 0-3, c 0-3
            repeated media               | <A:a 2 repeat='3'/><A:b 1/>                                  | a 0-2, a 2-4, a 4-6, b 6-7
            a repeated group             | <seq repeat='2'><I:a dur='1'/><I:b dur='2'/></seq>           | a 0-1, b 1-3, a 3-4, b 4-6
            dur limits all repeats       | <A:a 2 repeat='9' dur='5'/>                                  | a 0-2, a 2-4, a 4-5
            indefinite fills the parent  | <par><A:a 2 repeat='indefinite'/><I:b dur='5'/></par><A:c 1/> | a 0-2, b 0-5, a 2-4, a 4-5, c 5-6
            indefinite with an end       | <A:a 2 repeat='indefinite' end='3'/><A:b 1/>                 | a 0-2, a 2-3, b 3-4
            an indefinite dur            | <I:a dur='2'/><I:b dur='indefinite'/>                        | a 0-2, b 2-
            clipping                     | <A:a 9 clip-begin='npt=2s' clip-end='npt=0:05'/><A:b 9 clip-begin='npt=8' clip-end='npt=20'/> | a 0-3, b 3-4
            links are transparent        | <par><a href='x'><A:a 2 dur='2'/></a><I:b begin='id(a)(end)' dur='1'/></par> | a 0-2, b 2-3
            a switch can be named        | <par><switch id='s'><A:a 2 dur='2'/><A:x 9/></switch><I:b begin='id(s)(end)' dur='1'/></par> | a 0-2, b 2-3
            """)
    void followsTheTimeModel(String rule, String body, String times) {
        assertThat(Shows.times(show(body))).isEqualTo(times);
        assertThat(problems.list()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "02:30:03, 9003",
        "02:33, 153",
        "00:00.005, 0.005",
        "3.2h, 11520",
        "45min, 2700",
        "30s, 30",
        "5ms, 0.005",
        "12.467, 12.467",
        "00.5s, 0.5"
    })
    void readsClockValues(String text, String seconds) {
        assertThat(ClockValues.clock(text)).isEqualTo(Rational.parse(seconds));
    }

    @ParameterizedTest
    @CsvSource({
        "npt=123.45s, 123.45",
        "npt=12:05:35.3, 43535.3",
        "smpte=10:12:33:20, 110261/3",
        "smpte-25=00:00:01:05.50, 1.22",
        "smpte-30-drop=00:01:00:02, 60.06"
    })
    void readsClipTimes(String text, String seconds) {
        assertThat(ClockValues.clipTime(text)).isEqualTo(Rational.parse(seconds));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <par><A:a 1 begin='id(b)(end)'/><A:b 1 begin='id(a)(end)'/></par> | 2:6: the times form a cycle, each waiting for the next: "a", "b"
            <A:a 1 begin='id(b)(begin)'/><A:b 1/>             | the times form a cycle
            <A:a 1 end='id(a)(end)'/>                         | the times form a cycle
            <A:a 1 begin='id(x)(end)'/>                       | 2:27: there is no element with the id "x"
            <par><A:a 1/></par><A:b 1 begin='id(a)(end)'/>    | "a" is not a sibling
            <par endsync='id(x)'/>                            | there is no element with the id "x"
            <A:a 1 begin='soon'/>                             | 2:27: begin="soon" is not a SMIL 1.0 time
            <A:a 1 repeat='2000000000'/>                      | more than 200000 showings
            <seq repeat='9999'><seq repeat='9999'><I:a dur='1ms'/></seq></seq> | more than 200000 showings
            <par dur='999h'><seq repeat='indefinite'><I:a dur='1ms'/></seq></par> | more than 200000 showings
            """)
    void refusesWithTheCause(String body, String message) {
        assertThatThrownBy(() -> show(body)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Test
    void aLongTextCannotBeRepeatedUntilMemoryIsFull() {
        assertThatThrownBy(() -> show("<seq repeat='100000'><text dur='1'>" + "x".repeat(1_000_000) + "</text></seq>"))
                .hasMessageContaining("more than 200000 showings");
    }

    @Test
    void schedulesTheRestWhenMediaIsMissing() {
        Presentation show = show("<audio id='a' src='gone.ogg'/><audio id='b' src='gone.ogg' dur='2'/><A:c 1/>");
        assertThat(Shows.times(show)).isEqualTo("a 0-0, b 0-2, c 2-3");
        assertThat(problems.list()).singleElement().asString().startsWith("2:15: \"gone.ogg\" is missing");
    }

    @Test
    void aFrozenVideoStopsAtItsOwnEnd() {
        ScheduledItem item = show("<par dur='9'><video src='5.ogv' begin='1' clip-begin='npt=2'/></par>")
                .items()
                .get(0);
        assertThat(Shows.text(item.extent())).isEqualTo("1-9");
        assertThat(item.clipBegin()).isEqualTo(Rational.of(2));
        assertThat(item.playEnd()).isEqualTo(Rational.of(4));
    }

    @Test
    void aPresentationThatEndsWithAnIndefiniteRepeatLoops() {
        Presentation show = show("<A:a 1/><seq repeat='indefinite'><I:b dur='2'/><I:c dur='2'/></seq>");
        assertThat(Shows.times(show)).isEqualTo("a 0-1, b 1-3, c 3-5");
        assertThat(show.loopStart()).isEqualTo(Rational.of(1));
    }

    @Test
    void aRepeatThatNothingEndsGoesOnUntilAllElseIsOver() {
        Presentation show = show("<par><A:a 2 repeat='indefinite'/><I:b begin='3' dur='indefinite'/></par>");
        assertThat(Shows.times(show)).isEqualTo("a 0-2, a 2-, b 3-");
        assertThat(show.endless()).isTrue();
    }

    @Test
    void whatIsFrozenAtTheEndStaysOnTheScreen() {
        Presentation show = show("<I:a dur='1'/><par><I:b/><I:c dur='1'/></par>");
        assertThat(show.items())
                .filteredOn(ScheduledItem::held)
                .extracting(item -> item.media().id())
                .containsExactly("b");
    }

    @Test
    void anchorsAndIdsLieOnThePresentationsTimeline() {
        Presentation show = show("""
                <A:a 3/><par id='p' repeat='2'><video src='8.ogv'>
                  <anchor id='joe' begin='0s' end='5s' coords='0%,0%,50%,50%' href='http://example.org/' show='pause'/>
                  <anchor id='tim' begin='5s' end='10s'/>
                </video></par>""");
        List<Anchor> anchors = show.items().get(1).anchors();

        assertThat(anchors).extracting(anchor -> Shows.text(anchor.extent())).containsExactly("3-8", "8-11");
        assertThat(anchors.get(0).link()).isEqualTo(new Hyperlink("http://example.org/", Hyperlink.Show.PAUSE, ""));
        assertThat(anchors.get(0).area()).extracting(length -> length.of(200)).containsExactly(0.0, 0.0, 100.0, 100.0);
        assertThat(show.begins()).containsEntry("p", Rational.of(3)).containsEntry("tim", Rational.of(8));
    }
}
