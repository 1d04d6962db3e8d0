package dev.anxstudio.server.publish.delivery;

import dev.anxstudio.server.db.Columns;
import java.sql.ResultSet;
import java.sql.SQLException;

/** Who may have something that is published, and who finds it. */
public enum PublicationVisibility {
    /** Anyone may, and it is in lists and searches. */
    PUBLIC,
    /** Anyone who has its address may. */
    UNLISTED,
    /** Only those with an account may, and it is in their lists and searches. */
    SIGNED_IN;

    /** For the API's description. */
    public static final String MEANING =
            "Unlisted is for those who have the link; signed_in is for those with an account, and not for guests";

    /** From a row's columns {@code listed} and {@code signed_in}. */
    public static PublicationVisibility of(ResultSet row) throws SQLException {
        if (Columns.flag(row, "signed_in")) {
            return SIGNED_IN;
        }
        return Columns.flag(row, "listed") ? PUBLIC : UNLISTED;
    }

    /** Its value in the column {@code listed}. */
    public int listedFlag() {
        return this == PUBLIC ? 1 : 0;
    }

    /** Its value in the column {@code signed_in}. */
    public int signedInFlag() {
        return this == SIGNED_IN ? 1 : 0;
    }
}
