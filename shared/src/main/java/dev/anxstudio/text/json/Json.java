package dev.anxstudio.text.json;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.Decimals;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value. Objects keep the order of their members. Objects and arrays are filled in place with {@link #put} and
 * {@link #add}, which take a {@code Json}, string, boolean, number, {@link Rational}, list, map or null. Asking a value
 * for a type that it does not have throws an {@link InputException}.
 */
public final class Json {
    public static final Json NULL = new Json(Kind.NULL, "");

    private static final int MAX_DECIMALS = 9;

    private final Kind kind;
    private final String text;
    private final List<Json> items;
    private final Map<String, Json> members;

    enum Kind {
        NULL("null"),
        BOOLEAN("true or false"),
        NUMBER("a number"),
        STRING("a string"),
        ARRAY("an array"),
        OBJECT("an object");

        private final String label;

        Kind(String label) {
            this.label = label;
        }
    }

    Json(Kind kind, String text) {
        this.kind = kind;
        this.text = text;
        this.items = kind == Kind.ARRAY ? new ArrayList<>() : Collections.emptyList();
        this.members = kind == Kind.OBJECT ? new LinkedHashMap<>() : Collections.emptyMap();
    }

    /**
     * Reads one value, strictly.
     *
     * @throws InputException with line and column
     */
    public static Json parse(String text) {
        return new JsonParser(text).document();
    }

    /**
     * Reads an object without holding its longest part: each item of the array {@code name} goes to {@code taker} as it
     * is read, and the result has an empty array there.
     */
    public static Json parse(String text, String name, Consumer<Json> taker) {
        return new JsonParser(text).streaming(name, taker).document();
    }

    public static Json object() {
        return new Json(Kind.OBJECT, "");
    }

    public static Json array() {
        return new Json(Kind.ARRAY, "");
    }

    /** A rational is written to at most nine decimals; a number that is not finite becomes null. */
    public static Json of(@Nullable Object value) {
        if (value == null) {
            return NULL;
        } else if (value instanceof Json json) {
            return json;
        } else if (value instanceof String string) {
            return new Json(Kind.STRING, string);
        } else if (value instanceof Boolean flag) {
            return new Json(Kind.BOOLEAN, flag.toString());
        } else if (value instanceof Rational rational) {
            return new Json(Kind.NUMBER, rational.toDecimal(MAX_DECIMALS));
        } else if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? new Json(Kind.NUMBER, number.toString()) : NULL;
        } else if (value instanceof Collection<?> collection) {
            Json array = array();
            collection.forEach(array::add);
            return array;
        } else if (value instanceof Map<?, ?> map) {
            Json object = object();
            map.forEach((name, member) -> object.put(name.toString(), member));
            return object;
        }
        throw new IllegalArgumentException("no JSON form for " + value);
    }

    /** Sets a member of this object, and returns this object. */
    public Json put(String name, @Nullable Object value) {
        require(Kind.OBJECT).members.put(name, of(value));
        return this;
    }

    /** Appends to this array, and returns this array. */
    public Json add(@Nullable Object value) {
        require(Kind.ARRAY).items.add(of(value));
        return this;
    }

    /** A member of this object; {@link #NULL} if there is none, or this is no object. */
    public Json get(String name) {
        return members.getOrDefault(name, NULL);
    }

    /** Whether there is a member of this name that is not null. */
    public boolean has(String name) {
        return !get(name).isNull();
    }

    public boolean isNull() {
        return kind == Kind.NULL;
    }

    public boolean isString() {
        return kind == Kind.STRING;
    }

    public boolean isNumber() {
        return kind == Kind.NUMBER;
    }

    public boolean isArray() {
        return kind == Kind.ARRAY;
    }

    public boolean isObject() {
        return kind == Kind.OBJECT;
    }

    /** The items of an array; none for null. */
    public List<Json> items() {
        return isNull() ? items : Collections.unmodifiableList(require(Kind.ARRAY).items);
    }

    /** The members of an object; none for null. */
    public Map<String, Json> members() {
        return isNull() ? members : Collections.unmodifiableMap(require(Kind.OBJECT).members);
    }

    public String asString() {
        return require(Kind.STRING).text;
    }

    /** The string, or {@code fallback} for null. */
    public String asString(String fallback) {
        return isNull() ? fallback : asString();
    }

    /** Null counts as false. */
    public boolean asBoolean() {
        return !isNull() && require(Kind.BOOLEAN).text.equals("true");
    }

    /** The number, exact to nine decimals. */
    public Rational asRational() {
        return Decimals.parse(require(Kind.NUMBER).text);
    }

    public double asDouble() {
        return Double.parseDouble(require(Kind.NUMBER).text);
    }

    public long asLong() {
        Rational value = asRational();
        if (value.denominator() != 1) {
            throw InputException.malformed(Location.NONE, "expected a whole number, but found " + text);
        }
        return value.numerator();
    }

    public int asInt() {
        long value = asLong();
        if (value != (int) value) {
            throw InputException.overLimit(Location.NONE, "the number " + text + " is too large");
        }
        return (int) value;
    }

    /** The JSON text with no white space. */
    @Override
    public String toString() {
        return JsonPrinter.print(this, false);
    }

    /** The JSON text indented by two spaces, without a final line end. */
    public String toPrettyString() {
        return JsonPrinter.print(this, true);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Json json
                && kind == json.kind
                && text.equals(json.text)
                && items.equals(json.items)
                && members.equals(json.members);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, text, items, members);
    }

    /** A number or a boolean as it is written. */
    String literal() {
        return isNull() ? "null" : text;
    }

    private Json require(Kind wanted) {
        if (kind != wanted) {
            throw InputException.malformed(Location.NONE, "expected " + wanted.label + ", but found " + kind.label);
        }
        return this;
    }
}
