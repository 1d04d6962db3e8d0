/** What an operator watches: health, readiness, Prometheus metrics and the request log. */
@NullMarked
package dev.anxstudio.server.monitoring;

import org.jspecify.annotations.NullMarked;
