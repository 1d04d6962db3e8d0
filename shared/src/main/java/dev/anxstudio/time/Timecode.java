package dev.anxstudio.time;

/**
 * SMPTE 12M, {@code h:m:s[:frame]}.
 *
 * @param nominalRate frame numbers in a second
 * @param slowed whether frames run at 1000/1001 of that rate
 * @param skipped frame numbers left out at the start of each minute but every tenth
 */
record Timecode(int nominalRate, boolean slowed, int skipped) implements Notation {

    @Override
    public Rational read(DigitScanner digits) {
        long hours = digits.whole();
        digits.require(':');
        long minutes = digits.whole();
        digits.require(':');
        long seconds = digits.whole();
        long frame = digits.take(':') || digits.take(';') ? digits.whole() : 0;
        if (hours > 99_999 || minutes > 59 || seconds > 59) {
            throw digits.error("hours end at 99999, minutes and seconds at 59");
        }
        if (frame >= nominalRate) {
            throw digits.error("frames end at " + (nominalRate - 1));
        }
        if (seconds == 0 && minutes % 10 != 0 && frame < skipped) {
            throw digits.error("drop-frame time skips this frame number");
        }
        long allMinutes = hours * 60 + minutes;
        long frames = (allMinutes * 60 + seconds) * nominalRate + frame - skipped * (allMinutes - allMinutes / 10);
        return Rational.of(frames).dividedBy(rate());
    }

    @Override
    public String write(Rational time) {
        long frames = time.times(rate()).floor();
        long perShortMinute = nominalRate * 60L - skipped;
        long perTenMinutes = perShortMinute * 10 + skipped;
        long shortMinutesBegun = Math.max(0, frames % perTenMinutes - skipped) / perShortMinute;
        long number = frames + skipped * (frames / perTenMinutes * 9 + shortMinutesBegun);
        long seconds = number / nominalRate;
        return DigitScanner.padded(seconds / 3600, 2) + ":" + DigitScanner.padded(seconds / 60 % 60, 2) + ":"
                + DigitScanner.padded(seconds % 60, 2) + ":" + DigitScanner.padded(number % nominalRate, 2);
    }

    private Rational rate() {
        return Rational.of(nominalRate * 1000L, slowed ? 1001 : 1000);
    }
}
