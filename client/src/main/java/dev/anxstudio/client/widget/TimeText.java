package dev.anxstudio.client.widget;

import java.util.function.UnaryOperator;

/** Times as viewers read them, hear them and link to them. */
final class TimeText {

    private TimeText() {}

    /** {@code 1:05} or {@code 1:01:05}, rounded down. */
    static String clock(double seconds) {
        int whole = wholeSeconds(seconds);
        int minutes = whole / 60 % 60;
        return (whole >= 3600 ? whole / 3600 + ":" + twoDigits(minutes) : "" + minutes) + ":" + twoDigits(whole % 60);
    }

    /** {@code 1 hour 5 seconds}, for screen readers. */
    static String spoken(double seconds, UnaryOperator<String> words) {
        int whole = wholeSeconds(seconds);
        String text = unit(whole / 3600, " hour", words)
                + unit(whole / 60 % 60, " minute", words)
                + unit(whole % 60, " second", words);
        return text.isEmpty() ? words.apply("0 seconds") : text.substring(1);
    }

    /** At most two decimals, rounded up so that a link to the start of a clip falls inside that clip. */
    static String decimal(double value) {
        int whole = (int) Math.max(0, value);
        int hundredths = (int) Math.ceil((value - whole) * 100 - 0.01);
        if (hundredths <= 0 || hundredths == 100) {
            return "" + (whole + Math.max(0, hundredths) / 100);
        }
        return whole + "." + (hundredths % 10 == 0 ? "" + hundredths / 10 : twoDigits(hundredths));
    }

    private static int wholeSeconds(double seconds) {
        return seconds > 0 ? (int) Math.min(seconds + 0.001, Integer.MAX_VALUE) : 0;
    }

    private static String twoDigits(int number) {
        return (number < 10 ? "0" : "") + number;
    }

    private static String unit(int count, String name, UnaryOperator<String> words) {
        return count == 0 ? "" : " " + words.apply(count + name + (count == 1 ? "" : "s"));
    }
}
