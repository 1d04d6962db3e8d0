/** The relying party's side of OpenID Connect: it learns who someone is at a provider, and knows nothing of accounts. */
@NullMarked
package dev.anxstudio.server.oidc;

import org.jspecify.annotations.NullMarked;
