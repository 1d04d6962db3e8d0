package dev.anxstudio.annotations.csv;

import dev.anxstudio.annotations.format.TableUnit;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A column's heading as runs of letters and digits, in lower case. A capital after a small letter begins a new run. */
record Heading(List<String> words) {
    /** Words that give a time's unit or format, and so do not tell a start from an end. */
    private static final List<String> QUALIFIERS = Strings.words(
            "time timecode timestamp tc t at point s sec secs seconds sek sekunden secondes segundos ms msec millis"
                    + " milliseconds hh mm ss ff frame frames sample samples pal ntsc smpte zeit temps heure tiempo"
                    + " tempo hora tijd czas время de di");

    static Heading of(String cell) {
        StringBuilder spaced = new StringBuilder();
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            boolean hump = i > 0 && c >= 'A' && c <= 'Z' && cell.charAt(i - 1) >= 'a' && cell.charAt(i - 1) <= 'z';
            boolean kept = Ascii.isLetter(c) || Ascii.isDigit(c) || (c > '¿' && c != '（' && c != '）');
            spaced.append(hump ? " " : "").append(kept ? small(c) : ' ');
        }
        return new Heading(Strings.words(spaced.toString()));
    }

    /** Serves the alphabets of the headings that are known, without the weight of Unicode's tables. */
    private static char small(char c) {
        boolean capital = (c >= 'A' && c <= 'Z') || (c >= 'À' && c <= 'Þ') || (c >= 'А' && c <= 'Я');
        return capital ? (char) (c + 32) : c;
    }

    String joined() {
        return String.join("", words);
    }

    /** What is left of a time's heading without its unit and format: {@code begin} of "Begin Time - ss.msec". */
    String stem() {
        List<String> rest = new ArrayList<>(words);
        rest.removeIf(QUALIFIERS::contains);
        if (rest.size() > 1 && !rest.get(0).equals("record")) {
            rest.remove("in");
        }
        if (!words.isEmpty() && !words.get(0).equals("offset") && rest.remove("offset") && rest.isEmpty()) {
            return "";
        }
        String stem = String.join("", rest);
        for (String ending : List.of("time", "zeit", "tijd", "tid", "時間", "時刻", "时间", "시간")) {
            if (stem.endsWith(ending) && stem.length() > ending.length()) {
                return stem.substring(0, stem.length() - ending.length());
            }
        }
        return rest.isEmpty() && !words.isEmpty() ? words.get(0) : stem;
    }

    /** The unit that it states, if any. */
    @Nullable
    TableUnit unit() {
        String last = words.isEmpty() ? "" : words.get(words.size() - 1);
        if (!words.contains("ss") && (last.equals("ms") || last.equals("msec") || last.startsWith("milli"))) {
            return TableUnit.MILLISECONDS;
        } else if (words.contains("frame") || words.contains("frames")) {
            return TableUnit.FRAMES;
        } else if (words.contains("sample") || words.contains("samples")) {
            return TableUnit.SAMPLES;
        }
        boolean seconds = words.contains("ss") || last.equals("s") || last.startsWith("sec") || last.startsWith("sek");
        return seconds ? TableUnit.SECONDS : null;
    }
}
