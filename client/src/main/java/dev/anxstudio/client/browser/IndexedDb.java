package dev.anxstudio.client.browser;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.dom.events.EventTarget;

/** An IndexedDB database whose stores have out-of-line keys. */
@JSClass(transparent = true)
public abstract class IndexedDb implements EventTarget {
    private IndexedDb() {}

    /** The request also fires {@code upgradeneeded}. It throws where the user has forbidden storage. */
    @JSBody(
            params = {"name", "version"},
            script = "return indexedDB.open(name, version);")
    public static native Request open(String name, int version);

    /** Every key that is an array beginning with this string. */
    @JSBody(params = "first", script = "return IDBKeyRange.bound([first], [first, []]);")
    public static native JSObject keysUnder(String first);

    /** Every key that is an array beginning with these two strings. */
    @JSBody(
            params = {"first", "second"},
            script = "return IDBKeyRange.bound([first, second], [first, second, []]);")
    public static native JSObject keysUnder(String first, String second);

    /** Only during an upgrade. */
    public abstract void createObjectStore(String name);

    /** The mode is {@code readonly} or {@code readwrite}. */
    public abstract Transaction transaction(String[] stores, String mode);

    public abstract void close();

    /** It fires {@code complete} or {@code abort}. */
    public interface Transaction extends EventTarget {
        Store objectStore(String name);

        @JSProperty
        @Nullable
        PlainObject getError();

        void abort();
    }

    /** A key may also be a range of keys, where that makes sense. */
    public interface Store extends JSObject {
        Request get(JSObject key);

        Request getAll();

        Request getAll(JSObject keys);

        void put(JSObject value, JSObject key);

        void delete(JSObject key);
    }

    /** It fires {@code success} or {@code error}. */
    public interface Request extends EventTarget {
        /** {@code undefined} if nothing has the key. */
        @JSProperty
        JSObject getResult();

        @JSProperty
        PlainObject getError();
    }
}
