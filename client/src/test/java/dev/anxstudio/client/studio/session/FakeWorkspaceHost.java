package dev.anxstudio.client.studio.session;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A page whose clock and focus a test sets. */
final class FakeWorkspaceHost implements WorkspaceHost {
    final List<String> failures = new ArrayList<>();
    double now;
    int field = NO_FIELD;

    private final Map<String, String> preferences = new HashMap<>();

    @Override
    public double now() {
        return now;
    }

    @Override
    public int focusedField() {
        return field;
    }

    @Override
    public String preference(String name, String fallback) {
        return preferences.getOrDefault(name, fallback);
    }

    @Override
    public void setPreference(String name, String value) {
        preferences.put(name, value);
    }

    @Override
    public void reportFailure(String what, RuntimeException cause) {
        failures.add(what + ": " + cause.getMessage());
    }
}
