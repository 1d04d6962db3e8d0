package dev.anxstudio.time;

/** Seconds, {@code m:s} or {@code h:m:s}, each with an optional fraction; or the video sites' {@code 1h2m30s}. */
record NormalPlayTime() implements Notation {
    private static final Rational MINUTE = Rational.of(60);

    @Override
    public Rational read(DigitScanner digits) {
        Rational value = digits.decimal();
        int fields = 1;
        while (fields < 3 && digits.take(':')) {
            if (value.denominator() != 1) {
                throw digits.error("only the seconds can have a fraction");
            }
            Rational field = digits.decimal();
            if (!field.isBefore(MINUTE)) {
                throw digits.error("minutes and seconds end at 59");
            }
            value = value.times(MINUTE).plus(field);
            fields++;
        }
        return fields > 1 || digits.atEnd() ? value : readUnits(value, digits);
    }

    private static Rational readUnits(Rational first, DigitScanner digits) {
        Rational total = Rational.ZERO;
        Rational amount = first;
        long secondsPerUnit = 3600;
        for (char unit : new char[] {'h', 'm', 's'}) {
            if (digits.take(unit)) {
                total = total.plus(amount.times(secondsPerUnit));
                if (digits.atEnd()) {
                    return total;
                }
                amount = digits.decimal();
            }
            secondsPerUnit /= 60;
        }
        throw digits.error();
    }

    @Override
    public String write(Rational seconds) {
        return seconds.toDecimal(9);
    }
}
