package dev.anxstudio.time;

/** {@code YYYYMMDDTHHMMSS[.fraction]Z}, also with ISO 8601's dashes and colons, as seconds since 1970. */
record ClockTime() implements Notation {
    private static final long SECONDS_PER_DAY = 86_400;
    private static final long MICROS = 1_000_000;

    @Override
    public Rational read(DigitScanner digits) {
        long year = digits.fixed(4);
        long month = field(digits, '-');
        long day = field(digits, '-');
        digits.require('t');
        long hour = digits.fixed(2);
        long minute = field(digits, ':');
        long second = field(digits, ':');
        Rational fraction = digits.take('.') ? digits.fraction() : Rational.ZERO;
        digits.require('z');
        if (month < 1 || month > 12 || day < 1 || day > firstDay(year, month + 1) - firstDay(year, month)) {
            throw digits.error("there is no such date");
        }
        // 24:00:00 is the end of the day, and second 60 is a leap second.
        long secondOfDay = hour * 3600 + minute * 60 + second;
        if (minute > 59 || second > 60 || secondOfDay > SECONDS_PER_DAY) {
            throw digits.error("there is no such time of day");
        }
        return Rational.of((firstDay(year, month) + day - 1) * SECONDS_PER_DAY + secondOfDay)
                .plus(Rational.of(fraction.toTicks(MICROS), MICROS));
    }

    /** Writes the 20 characters that Skeleton stores, to the millisecond. */
    @Override
    public String write(Rational time) {
        long millis = time.toTicks(1000);
        long days = Math.floorDiv(millis, SECONDS_PER_DAY * 1000);
        long ofDay = Math.floorMod(millis, SECONDS_PER_DAY * 1000);
        long year = 1970 + Math.floorDiv(days * 400, 146_097L) + 1;
        while (firstDay(year, 1) > days) {
            year--;
        }
        long month = 12;
        while (firstDay(year, month) > days) {
            month--;
        }
        return DigitScanner.padded(year, 4) + DigitScanner.padded(month, 2)
                + DigitScanner.padded(days - firstDay(year, month) + 1, 2)
                + "T" + DigitScanner.padded(ofDay / 3_600_000, 2) + DigitScanner.padded(ofDay / 60_000 % 60, 2)
                + DigitScanner.padded(ofDay / 1000 % 60, 2) + "." + DigitScanner.padded(ofDay % 1000, 3) + "Z";
    }

    private static long field(DigitScanner digits, char separator) {
        digits.take(separator);
        return digits.fixed(2);
    }

    /** Days from 1970 to the first of a month (13 is next January). Years count from March: leap days come last. */
    private static long firstDay(long year, long month) {
        long marchYear = month <= 2 ? year - 1 : year;
        long monthsSinceMarch = month <= 2 ? month + 9 : month - 3;
        long leapDays = Math.floorDiv(marchYear, 4L) - Math.floorDiv(marchYear, 100L) + Math.floorDiv(marchYear, 400L);
        return marchYear * 365 + leapDays + (153 * monthsSinceMarch + 2) / 5 - 719_468;
    }
}
