package dev.anxstudio.ogg.mux;

import java.util.HashSet;
import java.util.Set;

/** Hands out the serial numbers of one file. Each is used once, and none is random, so a build can be repeated. */
public final class SerialNumbers {
    /** "ANX", and a count. */
    private static final int FIRST_NEW = 0x414E5800;

    private final Set<Integer> used = new HashSet<>();
    private int next = FIRST_NEW;

    /** For a link of a chain that is written link by link. Those with other numbers get other serial numbers. */
    static SerialNumbers forLink(int number) {
        SerialNumbers serials = new SerialNumbers();
        serials.next += number * 256;
        return serials;
    }

    /** A copied stream keeps its number if that is free, so that its pages can stay as they are. */
    int claim(int wanted) {
        return used.add(wanted) ? wanted : fresh();
    }

    int fresh() {
        while (!used.add(next)) {
            next++;
        }
        return next;
    }
}
