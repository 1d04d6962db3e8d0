package dev.anxstudio.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anxstudio.io.InputException;
import java.math.BigInteger;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimestampTest {

    @ParameterizedTest
    @CsvSource({
        "5, 5/1",
        "npt:3.5, 7/2",
        "npt=5, 5/1",
        "NPT: 5 , 5/1",
        "npt:5:5.9, 3059/10",
        "1:02:03.25, 14893/4",
        "90:00, 5400/1",
        "1m30s, 90/1",
        "2h, 7200/1",
        "3., 3/1",
        "5/1300, 1/260",
        "0.1234567894999, 123456789/1000000000",
        "smpte-25:01:00:21:10, 18107/5",
        "smpte-24:0:0:1, 1/1",
        "smpte-24-drop:00:01:00:00, 3003/50",
        "smpte-30-drop:00:01:00:02, 3003/50",
        "smpte-30-drop:00:10:00:00, 2999997/5000",
        "smpte-60-drop:00:01:00:04, 3003/50",
        "clock:19700102T000000Z, 86400/1",
        "utc=19700101T240000Z, 86400/1",
        "clock:1970-01-01T00:00:01.5Z, 3/2",
    })
    void readsEverySpelling(String text, String seconds) {
        assertThat(Timestamp.parse(text).value()).hasToString(seconds);
        assertThat(Timestamp.parse(text).text()).isEqualTo(text.trim());
    }

    @ParameterizedTest
    @CsvSource({
        "'', not a valid npt time",
        "npt:x0:01:46, not a valid npt time",
        "-1, not a valid npt time",
        "1e3, not a valid npt time",
        "0:60, end at 59",
        "1.5:00, only the seconds",
        "30s1m, not a valid npt time",
        "1/0, denominator 0",
        "frames:12, not a known time scheme",
        "smpte-25:00:00:00:25, frames end at 24",
        "smpte-30-drop:00:01:00:00, skips this frame number",
        "smpte-60-drop:00:01:00:03, skips this frame number",
        "clock:20030229T000000Z, no such date",
        "clock:20030101T240001Z, no such time of day",
        "999999999999999999:00:00, too large",
    })
    void namesWhatIsWrong(String text, String cause) {
        assertThatThrownBy(() -> Timestamp.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void placesClockTimesByUtcAndBasetime() {
        Timeline timeline = new Timeline(Rational.of(300), TimeScheme.CLOCK.parse("20030601T120000Z"));
        Timestamp time = Timestamp.parse("clock:20030601T120050Z");

        assertThat(timeline.seconds(time)).isEqualTo(Rational.of(350));
        assertThat(timeline.startingAt(Rational.of(320)).seconds(time)).isEqualTo(Rational.of(350));
        assertThatThrownBy(() -> Timeline.DEFAULT.seconds(time)).hasMessageContaining("needs a utc");
    }

    @Test
    void anOddRateTimesAFineTimeIsRoundedRatherThanRefused() {
        Rational frames = Rational.parse("3600.123456789").times(Rational.of(30_000_299, 1_000_000));

        assertThat(frames.toDecimal(6)).isEqualTo("108004.780141");
    }

    @Property(seed = "1")
    void everyFrameHasOneTimecode(@ForAll TimeScheme scheme, @ForAll @IntRange(max = 6_000_000) int frame) {
        if (scheme == TimeScheme.NPT || scheme == TimeScheme.CLOCK) {
            return;
        }
        Rational time = scheme.parse("0:0:0:1").times(frame);

        assertThat(Timestamp.of(scheme, time).value()).isEqualTo(time);
    }

    @Property(seed = "2")
    void clockTimesAgreeWithTheJdk(
            @ForAll @LongRange(min = -2_000_000_000_000L, max = 9_000_000_000_000L) long millis) {
        String text = DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss.SSS'Z'")
                .format(Instant.ofEpochMilli(millis).atOffset(ZoneOffset.UTC));

        assertThat(TimeScheme.CLOCK.format(Rational.of(millis, 1000))).isEqualTo(text);
        assertThat(TimeScheme.CLOCK.parse(text)).isEqualTo(Rational.of(millis, 1000));
    }

    @Property(seed = "3")
    void fractionsCompareExactly(
            @ForAll @LongRange(min = -Long.MAX_VALUE) long a,
            @ForAll @LongRange(min = 1) long b,
            @ForAll @LongRange(min = -Long.MAX_VALUE) long c,
            @ForAll @LongRange(min = 1) long d) {
        int expected = BigInteger.valueOf(a)
                .multiply(BigInteger.valueOf(d))
                .compareTo(BigInteger.valueOf(c).multiply(BigInteger.valueOf(b)));

        assertThat(Rational.of(a, b).compareTo(Rational.of(a > 0 ? a - 1 : a + 1, b)))
                .isEqualTo(a > 0 ? 1 : -1);
        assertThat(Integer.signum(Rational.of(a, b).compareTo(Rational.of(c, d))))
                .isEqualTo(expected);
    }
}
