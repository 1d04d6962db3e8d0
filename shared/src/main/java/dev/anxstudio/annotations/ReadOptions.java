package dev.anxstudio.annotations;

import dev.anxstudio.annotations.format.ReadSettings;
import dev.anxstudio.annotations.format.TableUnit;
import dev.anxstudio.time.Rational;

/** Settles what a reader would otherwise have to guess. */
public final class ReadOptions {
    public static final ReadOptions DEFAULT = new ReadOptions(ReadSettings.DEFAULT);

    private final ReadSettings settings;

    private ReadOptions(ReadSettings settings) {
        this.settings = settings;
    }

    /** The file's encoding, such as {@code windows-1251}. */
    public ReadOptions withEncoding(String name) {
        return new ReadOptions(settings.withEncoding(name));
    }

    /** What a table's plain numbers count: {@code s}, {@code ms}, {@code frames} or {@code samples}. */
    public ReadOptions withTimeUnit(String unit) {
        return new ReadOptions(settings.withUnit(TableUnit.named(unit)));
    }

    /** The frames or samples in a second. */
    public ReadOptions withRate(Rational perSecond) {
        return new ReadOptions(settings.withRate(perSecond));
    }

    /** Gives a role, such as {@code start} or {@code text}, to the column with a heading or a number from 1. */
    public ReadOptions withColumn(String role, String heading) {
        return new ReadOptions(settings.withColumn(role, heading));
    }

    ReadSettings settings() {
        return settings;
    }
}
