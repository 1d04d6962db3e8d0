package dev.anxstudio.server.http;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the schema in {@code stored-schemas.json} that a member of type {@code Json} follows. Snapshots and operations
 * are read and written by code that the studio shares, which keeps unknown fields, so no record stands for them.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface StoredSchema {
    String value();
}
