package dev.anxstudio.time;

/** The syntax of one family of time schemes. */
interface Notation {

    Rational read(Digits digits);

    String write(Rational seconds);
}
