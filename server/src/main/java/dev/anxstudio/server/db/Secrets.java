package dev.anxstudio.server.db;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HexFormat;

/** Random names. An id may be shown and logged; a secret is shown once, and only its hash is stored. */
public final class Secrets {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final String ID_CHARACTERS = "abcdefghijkmnpqrstuvwxyz23456789";
    private static final int ID_LENGTH = 14;
    private static final int SECRET_BYTES = 32;

    private Secrets() {}

    public static String newId() {
        StringBuilder id = new StringBuilder();
        for (byte random : randomBytes(ID_LENGTH)) {
            id.append(ID_CHARACTERS.charAt(Math.floorMod(random, ID_CHARACTERS.length())));
        }
        return id.toString();
    }

    /** Whether {@link #newId} could have made this. */
    public static boolean isId(String text) {
        return text.length() == ID_LENGTH && text.chars().allMatch(character -> ID_CHARACTERS.indexOf(character) >= 0);
    }

    /** It has a prefix so that scanners for leaked secrets can recognise it. */
    public static String newSecret() {
        return "anx_" + Base64.getUrlEncoder().withoutPadding().encodeToString(randomBytes(SECRET_BYTES));
    }

    public static byte[] randomBytes(int count) {
        byte[] bytes = new byte[count];
        RANDOM.nextBytes(bytes);
        return bytes;
    }

    /** SHA-256 in hexadecimal. A fast hash is enough for 256 random bits. */
    public static String hash(String secret) {
        return HexFormat.of().formatHex(sha256().digest(secret.getBytes(StandardCharsets.UTF_8)));
    }

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
