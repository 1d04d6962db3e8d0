package dev.anxstudio.annotations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.document.Schedule;
import dev.anxstudio.io.Problems;
import dev.anxstudio.smil.Smil;
import dev.anxstudio.smil.SwitchPreferences;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.TemporalQuery;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SpecificationRulesTest {
    @Test
    void aSwitchPassesOverWhatCannotBeDecoded() {
        String real = "<video src='x.rm' type='application/vnd.rn-realmedia'/>";
        assertThat(sources(real + "<audio src='a.wma'/><video src='v.mp4'/>")).containsExactly("v.mp4");
        assertThat(sources(real)).containsExactly("x.rm");
    }

    @Test
    void aCssLayoutIsWarnedOf() {
        String layout = "<layout type='text/css'>[region=\"r\"] { top: 20px }</layout>";
        Reading read = Reading.of(
                "<smil><head>" + layout + "</head><body><img region='r' src='i.png' dur='5s'/></body></smil>");
        assertThat(read.messages()).anyMatch(message -> message.contains("CSS"));
        assertThat(read.problems().hasViolations()).isFalse();
    }

    @Test
    void whatTheSpecificationsForbidIsAViolation() {
        String head = "<cmml><head><title>t</title></head>";
        violates(head + "<a start='1' hrefdesc='x'/></cmml>", "no href");
        violates(head + "<a start='1'><desc>x</desc><meta content='y'/></a></cmml>", "<meta> must come before <desc>");
        violates("<!DOCTYPE smil [<!ENTITY x 'y'>]><smil><body/></smil>", "internal DTD subset");
        violates("<smil>\u00A0<body/></smil>", "U+00A0");
    }

    @Test
    void anyElementsIdHasATime() {
        Schedule schedule = Schedule.of(Reading.of("""
                <cmml><head id="h"><title>t</title></head><clip start="1" end="9"><desc id="d">x</desc>
                <caption id="c"><p id="p" start="3" end="4"><span id="s">y</span></p></caption></clip></cmml>""").document());
        Interval clip = new Interval(Rational.of(1), Rational.of(9));
        Interval paragraph = new Interval(Rational.of(3), Rational.of(4));
        assertThat(schedule.elementExtents())
                .isEqualTo(Map.of("h", Interval.ALL, "d", clip, "c", clip, "p", paragraph, "s", paragraph));
        assertThat(schedule.resolve(TemporalQuery.parseFragment("p")))
                .containsExactly(new Interval(Rational.of(3), null));
    }

    private static List<String> sources(String alternatives) {
        String text = "<smil><body><switch>" + alternatives + "</switch></body></smil>";
        return Smil.read(text, SwitchPreferences.DEFAULT, new Problems()).mediaSources();
    }

    private static void violates(String text, String cause) {
        assertThat(Reading.of(text).problems().list())
                .anyMatch(problem -> problem.violation() && problem.toString().contains(cause));
    }
}
