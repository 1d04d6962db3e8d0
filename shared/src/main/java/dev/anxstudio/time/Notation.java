package dev.anxstudio.time;

/** The syntax of one family of time schemes. */
interface Notation {

    Rational read(DigitScanner digits);

    String write(Rational seconds);
}
