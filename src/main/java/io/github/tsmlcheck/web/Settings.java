package io.github.tsmlcheck.web;

import io.github.tsmlcheck.internal.profile.Profile;
import io.github.tsmlcheck.web.http.Capacity;
import java.util.List;

/**
 * How a server is started.
 *
 * @param port 0 for any that is free
 * @param publicHosts the names under which a proxy offers it
 */
public record Settings(String host, int port, List<String> publicHosts, Capacity capacity, Profile profile,
        String version) {
}
