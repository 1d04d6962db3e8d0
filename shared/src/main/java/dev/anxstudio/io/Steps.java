package dev.anxstudio.io;

/** Work that is done a little at a time, for a caller that cannot block and has to wait for input in between. */
public interface Steps {

    /** Does the next step. Once it has returned false, all is done and it must not be called again. */
    boolean next();

    /** Does all that is left. */
    default void finish() {
        boolean more = true;
        while (more) {
            more = next();
        }
    }

    /** Work that cannot be divided. */
    static Steps single(Runnable work) {
        return () -> {
            work.run();
            return false;
        };
    }
}
