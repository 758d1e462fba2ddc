package io.github.tsmlcheck.validation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.testing.SampleSeries;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SharedValidatorTest {
    @Test
    void givesManyThreadsTheReportsThatItGivesOne() throws Exception {
        Validator shared = Validator.create();
        List<Callable<String>> tasks = IntStream.range(0, 160)
                .<Callable<String>>mapToObj(n -> () -> svrl(shared, document(n))).toList();
        ExecutorService threads = Executors.newFixedThreadPool(16);
        List<Future<String>> together;
        try {
            together = threads.invokeAll(tasks);
        } finally {
            threads.shutdown();
        }
        for (int n = 0; n < tasks.size(); n++) {
            assertThat(together.get(n).get()).contains("failed-assert").isEqualTo(tasks.get(n).call());
        }
    }

    private static String document(int n) {
        return switch (n % 4) {
            case 0 -> SampleSeries.withoutZones(n + 1);
            case 1 -> SampleSeries.valid(n).replace("m3/s", "cumec" + n);
            case 2 -> SampleSeries.withoutZones(n).replace("wml2:value", "wml2:value" + n);
            default -> SampleSeries.valid(n).substring(0, 4 * n);
        };
    }

    private static String svrl(Validator validator, String document) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        validator.validate(new ByteArrayInputStream(document.getBytes(UTF_8)), "a.xml").writeSvrl(out);
        return out.toString(StandardCharsets.UTF_8);
    }
}
