package dev.anxstudio.server.oidc;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.ImmutableJWKSet;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jwt.JWT;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.AuthorizationResponse;
import com.nimbusds.oauth2.sdk.ErrorObject;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.OAuth2Error;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientAuthenticationMethod;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.ClientSecretPost;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.Prompt;
import com.nimbusds.openid.connect.sdk.UserInfoRequest;
import com.nimbusds.openid.connect.sdk.UserInfoResponse;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.claims.UserInfo;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.token.OIDCTokens;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import dev.anxstudio.server.http.HttpError;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The authorization code flow with PKCE. Sign-ins are rare, so each reads the provider's settings and keys anew: new
 * keys count at once, and nobody is sent to a provider that is down. Every failure is an {@link HttpError}.
 */
public record RelyingParty(ProviderSettings provider) {
    private static final Logger LOG = LoggerFactory.getLogger(RelyingParty.class);
    private static final int TIMEOUT_MILLIS = 10_000;
    private static final Scope SCOPE = new Scope("openid", "email", "profile");

    /** Throws, and logs the cause, unless the provider answers as one. */
    public void check() {
        discover();
    }

    /** Where to send the browser. With {@code askAgain} the provider asks who it is, even if it knows. */
    public URI authorizationUrl(URI redirect, BrowserSecret secret, boolean askAgain) {
        return new AuthenticationRequest.Builder(ResponseType.CODE, SCOPE, clientId(), redirect)
                .endpointURI(discover().getAuthorizationEndpointURI())
                .state(new State(secret.state()))
                .nonce(secret.nonce())
                .codeChallenge(secret.verifier(), CodeChallengeMethod.S256)
                .prompt(askAgain ? new Prompt(Prompt.Type.LOGIN) : null)
                .build()
                .toURI();
    }

    /** Who has signed in, from the query that the browser came back with. */
    public ProviderIdentity identify(URI redirect, BrowserSecret secret, Map<String, List<String>> query) {
        OIDCProviderMetadata metadata = discover();
        try {
            AuthorizationCode code = codeIn(AuthorizationResponse.parse(redirect, query), metadata);
            OIDCTokens tokens = redeem(new AuthorizationCodeGrant(code, redirect, secret.verifier()), metadata);
            return describe(validate(tokens.getIDToken(), secret, metadata), tokens, metadata);
        } catch (IOException e) {
            throw unreachable(e);
        } catch (ParseException | java.text.ParseException | BadJOSEException | JOSEException e) {
            throw unusable(e.getMessage());
        }
    }

    private OIDCProviderMetadata discover() {
        try {
            OIDCProviderMetadata metadata =
                    OIDCProviderMetadata.resolve(new Issuer(provider.issuer()), TIMEOUT_MILLIS, TIMEOUT_MILLIS);
            if (metadata.getAuthorizationEndpointURI() == null || metadata.getTokenEndpointURI() == null) {
                throw unusable("it does not offer the authorization code flow");
            }
            return metadata;
        } catch (IOException e) {
            throw unreachable(e);
        } catch (GeneralException e) {
            throw unusable(e.getMessage());
        }
    }

    private AuthorizationCode codeIn(AuthorizationResponse response, OIDCProviderMetadata metadata) {
        if (!response.indicatesSuccess()) {
            ErrorObject error = response.toErrorResponse().getErrorObject();
            throw OAuth2Error.ACCESS_DENIED.equals(error)
                    ? HttpError.forbidden("signing in was cancelled or refused at " + provider.name())
                    : unusable(explain(error));
        }
        // RFC 9207: a provider that says it names itself must do so.
        Issuer named = response.getIssuer();
        if (named == null ? metadata.supportsAuthorizationResponseIssuerParam() : !named.equals(metadata.getIssuer())) {
            throw unusable("the answer does not name this issuer");
        }
        AuthorizationCode code = response.toSuccessResponse().getAuthorizationCode();
        if (code == null) {
            throw unusable("the answer has no code");
        }
        return code;
    }

    private OIDCTokens redeem(AuthorizationCodeGrant grant, OIDCProviderMetadata metadata)
            throws IOException, ParseException {
        TokenResponse response =
                OIDCTokenResponseParser.parse(send(tokenRequest(grant, metadata).toHTTPRequest()));
        if (!response.indicatesSuccess()) {
            ErrorObject error = response.toErrorResponse().getErrorObject();
            throw OAuth2Error.INVALID_GRANT.equals(error)
                    ? HttpError.badRequest("this sign-in has been used or has expired; please sign in again")
                    : unusable(explain(error));
        }
        if (response instanceof OIDCTokenResponse tokens
                && tokens.getOIDCTokens().getIDToken() != null) {
            return tokens.getOIDCTokens();
        }
        throw unusable("it sent no ID token");
    }

    private TokenRequest tokenRequest(AuthorizationCodeGrant grant, OIDCProviderMetadata metadata) {
        URI endpoint = metadata.getTokenEndpointURI();
        if (provider.clientSecret() == null) {
            return new TokenRequest.Builder(endpoint, clientId(), grant).build();
        }
        Secret secret = new Secret(provider.clientSecret());
        List<ClientAuthenticationMethod> methods = metadata.getTokenEndpointAuthMethods();
        boolean basic = methods == null || methods.contains(ClientAuthenticationMethod.CLIENT_SECRET_BASIC);
        return new TokenRequest.Builder(
                        endpoint,
                        basic ? new ClientSecretBasic(clientId(), secret) : new ClientSecretPost(clientId(), secret),
                        grant)
                .build();
    }

    /** Checks the signature, which must be by one of the provider's public keys, the issuer, audience, times and nonce. */
    private IDTokenClaimsSet validate(JWT token, BrowserSecret secret, OIDCProviderMetadata metadata)
            throws IOException, java.text.ParseException, BadJOSEException, JOSEException {
        JWKSet keys = JWKSet.load(metadata.getJWKSetURI().toURL(), TIMEOUT_MILLIS, TIMEOUT_MILLIS, 0);
        JWSVerificationKeySelector<SecurityContext> selector =
                new JWSVerificationKeySelector<>(JWSAlgorithm.Family.SIGNATURE, new ImmutableJWKSet<>(keys));
        return new IDTokenValidator(metadata.getIssuer(), clientId(), selector, null).validate(token, secret.nonce());
    }

    /** A provider may put the address in the ID token, or give it only at its UserInfo endpoint. */
    private ProviderIdentity describe(IDTokenClaimsSet claims, OIDCTokens tokens, OIDCProviderMetadata metadata)
            throws IOException, ParseException {
        String subject = claims.getSubject().getValue();
        ProviderIdentity identity = ProviderIdentity.of(provider.issuer(), subject, claims);
        if (identity.verifiedEmail() != null || metadata.getUserInfoEndpointURI() == null) {
            return identity;
        }
        UserInfoResponse response = UserInfoResponse.parse(
                send(new UserInfoRequest(metadata.getUserInfoEndpointURI(), tokens.getAccessToken()).toHTTPRequest()));
        UserInfo info =
                response.indicatesSuccess() ? response.toSuccessResponse().getUserInfo() : null;
        if (info == null) {
            LOG.warn("the OpenID provider {} gave no plain UserInfo; going by the ID token", provider.issuer());
            return identity;
        }
        if (!info.getSubject().equals(claims.getSubject())) {
            throw unusable("its UserInfo is about someone else than its ID token");
        }
        return ProviderIdentity.of(provider.issuer(), subject, info);
    }

    private static HTTPResponse send(HTTPRequest request) throws IOException {
        request.setConnectTimeout(TIMEOUT_MILLIS);
        request.setReadTimeout(TIMEOUT_MILLIS);
        request.setFollowRedirects(false);
        // Java asks for HTML unless told otherwise, and a provider may then word its errors as a page.
        request.setAccept("application/json");
        return request.send();
    }

    private ClientID clientId() {
        return new ClientID(provider.clientId());
    }

    private static String explain(ErrorObject error) {
        if (OAuth2Error.INVALID_CLIENT.equals(error)) {
            return "it refuses this server's client id or secret";
        }
        String code = error.getCode() == null ? "status " + error.getHTTPStatusCode() : error.getCode();
        return "it answered " + code + (error.getDescription() == null ? "" : ", " + error.getDescription());
    }

    private HttpError unreachable(IOException cause) {
        LOG.warn("the OpenID provider {} does not answer: {}", provider.issuer(), oneLine(cause.toString()));
        return new HttpError(503, provider.name() + " does not answer, so it cannot sign you in now; try again later");
    }

    private HttpError unusable(@Nullable String cause) {
        LOG.warn("the OpenID provider {} cannot be used: {}", provider.issuer(), oneLine(cause));
        return new HttpError(
                502,
                "this server cannot accept the answer of " + provider.name()
                        + "; its administrator will find the cause in the log");
    }

    private static String oneLine(@Nullable String text) {
        return String.valueOf(text).replaceAll("\\p{Cntrl}", " ");
    }
}
