/**
 * What every route has in common. A feature declares its routes in {@link dev.anxstudio.server.http.RouteRegistry}, each with
 * the access that it needs and the records of its request and reply. The checks, the JSON, the error replies and the
 * OpenAPI document follow from that.
 */
@NullMarked
package dev.anxstudio.server.http;

import org.jspecify.annotations.NullMarked;
