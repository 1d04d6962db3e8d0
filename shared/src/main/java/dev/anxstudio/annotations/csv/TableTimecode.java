package dev.anxstudio.annotations.csv;

import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A timecode as editors export it, {@code hh:mm:ss:ff}, whose rate is given elsewhere or not at all.
 *
 * @param second counted from 00:00:00
 * @param drop whether it has a semicolon, which marks drop-frame counting
 */
record TableTimecode(int second, int frame, boolean drop) {
    static @Nullable TableTimecode parse(String text) {
        List<String> fields = Strings.split(text.trim().replace(';', ':'), ':');
        if (fields.size() != 4) {
            return null;
        }
        int second = 0;
        for (int i = 0; i < 4; i++) {
            String field = fields.get(i);
            if (!Ascii.isDigits(field) || field.length() > 2 || (i % 3 != 0 && Integer.parseInt(field) > 59)) {
                return null;
            }
            second = i < 3 ? second * 60 + Integer.parseInt(field) : second;
        }
        return new TableTimecode(second, Integer.parseInt(fields.get(3)), text.contains(";"));
    }

    /** The frames before it when a second has {@code nominal} frame numbers. */
    int frames(int nominal, boolean dropping) {
        int minutes = second / 60;
        int skipped = (drop || dropping) && nominal % 30 == 0 ? nominal / 15 : 0;
        return second * nominal + frame - skipped * (minutes - minutes / 10);
    }

    /** Null if there is no such frame at that rate. Drop-frame counting implies the rate of NTSC. */
    @Nullable
    Rational seconds(Rational rate, boolean dropping) {
        if (rate.toDouble() > 1000 || frame >= rate.round()) {
            return null;
        }
        int nominal = (int) rate.round();
        boolean slowed = (drop || dropping) && nominal % 30 == 0;
        return Rational.of(frames(nominal, dropping)).dividedBy(slowed ? Rational.of(nominal * 1000L, 1001) : rate);
    }
}
