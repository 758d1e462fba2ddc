package io.github.tsmlcheck.web.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GateTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
        # on loopback, public name, Host, Origin, admitted
        true,  ,            127.0.0.1:8080,          ,                             true
        true,  ,            LocalHost:9000,          http://localhost:9000,        true
        true,  ,            [::1]:8080,              http://[::1]:8080,            true
        true,  ,            own:8080,                ,                             true
        true,  ,            example.org:8080,        ,                             false
        true,  ,            example.org,             http://example.org,           false
        true,  ,            localhost.example.org,   ,                             false
        true,  ,            127.0.0.1.example.org,   ,                             false
        true,  ,            localhost:8080,          http://example.org,           false
        true,  ,            localhost:8080,          http://localhost:3000,        false
        true,  ,            localhost:8080,          null,                         false
        true,  Example.org, localhost:8080,          https://example.org,          true
        true,  example.org, example.org,             https://example.org,          true
        true,  example.org, example.org,             https://example.org.test,     false
        false, ,            example.org:8080,        ,                             true
        false, ,            example.org:8080,        http://example.org:8080,      true
        false, ,            example.org:8080,        http://example.net:8080,      false
        false, example.org, example.net,             ,                             false
        false, example.org, 192.0.2.1:8080,          ,                             true
        true,  ,            192.0.2.1:8080,          ,                             false
        """)
    void onlyItsOwnNamesAndPagesAreAdmitted(boolean loopback, String name, String host, String origin, boolean admits) {
        Gate gate = new Gate("own", loopback, name == null ? List.of() : List.of(name));

        assertThat(catchThrowableOfType(Problem.class, () -> gate.admit(host, origin)) == null).isEqualTo(admits);
    }

    @Test
    void anAddressIsNoPublicName() {
        assertThatIllegalArgumentException().isThrownBy(() -> new Gate("own", true, List.of("https://example.org")))
                .withMessageContaining("without a scheme");
    }
}
