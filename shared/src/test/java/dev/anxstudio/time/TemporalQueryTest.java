package dev.anxstudio.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anxstudio.io.InputException;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TemporalQueryTest {
    private static final Map<String, Interval> CLIPS = Map.of(
            "intro", new Interval(Rational.of(1), Rational.of(2)),
            "café", new Interval(Rational.of(5), Rational.of(8)),
            "last", new Interval(Rational.of(9), null));
    private static final Timeline TIMELINE = new Timeline(Rational.ZERO, TimeScheme.CLOCK.parse("20030601T120000Z"));

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "t=10 | 10-",
                "t=10/20 | 10-20",
                "t=10/ | 10-",
                "t=npt:1:00/1:30 | 60-90",
                "t=npt:1/npt:2 | 1-2",
                "t=\"npt:4\" | 4-",
                "t=%22npt%3A4%2F5%22 | 4-5",
                "t=3-7 | 3-7",
                "t=3,7 | 3-7",
                "t=,7 | 0-7",
                "t=1m30s | 90-",
                "t=30/40,10/20 | 10-20 30-40",
                "t=10/25,20/30,30/31 | 10-31",
                "t=10/20,15 | 10-",
                "t=smpte-25:00:00:01:05/00:00:02:00 | 1.2-2",
                "t=clock:20030601T120005Z/20030601T120010Z | 5-10",
                "t=clock:2003-06-01T12:00:05Z-2003-06-01T12:00:10Z | 5-10",
                "x=1&t=2&y | 2-",
                "id=intro | 1-",
                "id=intro/ | 1-",
                "id=intro/intro | 1-2",
                "id=\"intro/caf%C3%A9\" | 1-8",
                "id=intro/intro,last/last | 1-2 9-",
            })
    void readsQueries(String query, String intervals) {
        assertThat(spell(TemporalQuery.parseQuery(query))).isEqualTo(intervals);
    }

    @ParameterizedTest
    @CsvSource({
        "t=1/2, 1-2",
        "intro, 1-",
        "@intro, 1-",
        "@npt=21.4, 21.4-",
        "@npt=2-3, 2-3",
        "@utc=20030601T120001Z, 1-"
    })
    void readsFragments(String fragment, String intervals) {
        assertThat(spell(TemporalQuery.parseFragment(fragment))).isEqualTo(intervals);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t",
                "t=",
                "t=,",
                "t=3,",
                "t=/5",
                "t=-1",
                "t=banana",
                "t=1/2/3",
                "t=5/5",
                "t=7,3",
                "t=1&t=2",
                "t=1&id=a",
                "t=1/smpte-25:0:0:2",
                "id=",
                "id=/a",
                "id=caf%C3%A9/intro"
            })
    void refusesWhatIsMalformed(String query) {
        assertThatThrownBy(() -> spell(TemporalQuery.parseQuery(query)))
                .isInstanceOfSatisfying(
                        InputException.class, e -> assertThat(e.kind()).isEqualTo(InputException.Kind.MALFORMED));
    }

    @Test
    void anUnknownIdIsNotFound() {
        assertThatThrownBy(() -> spell(TemporalQuery.parseQuery("id=nope")))
                .isInstanceOfSatisfying(
                        InputException.class, e -> assertThat(e.kind()).isEqualTo(InputException.Kind.NOT_FOUND));
    }

    @Test
    void otherParametersSelectNothingAndStayInTheResource() {
        assertThat(TemporalQuery.parseQuery("title=x&tid=3")).isNull();
        assertThat(MediaUri.parse("a.ogg?k=1&t=2&v=3").resource()).isEqualTo("a.ogg?k=1&v=3");
        assertThat(spell(MediaUri.parse("a.ogg#t=2/3").selection())).isEqualTo("2-3");
    }

    private static String spell(TemporalQuery query) {
        return query.resolve(TIMELINE, CLIPS::get).stream()
                .map(it -> it.start().toDecimal(3) + "-"
                        + (it.end() == null ? "" : it.end().toDecimal(3)))
                .collect(Collectors.joining(" "));
    }
}
