package io.github.tsmlcheck.benchmark;

import io.github.tsmlcheck.unit.ucum.Converter;
import io.github.tsmlcheck.unit.ucum.Ucum;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.fhir.ucum.Decimal;
import org.fhir.ucum.UcumEssenceService;
import org.fhir.ucum.UcumException;
import org.fhir.ucum.UcumService;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Our UCUM library beside org.fhir:ucum, in one run. Arguments go to JMH. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 9, time = 1)
// Compiling in the foreground lets the warm-up finish even on a machine with no core to spare.
@Fork(value = 1, jvmArgsAppend = "-Xbatch")
public class UnitBenchmark {
    private static final int CODE_COUNT = 16;
    private static final int PAIR_COUNT = 8;

    /** Codes of hydrology and weather. The last four are invalid. */
    @State(Scope.Benchmark)
    public static class Inputs {
        final List<String> codes = List.of("m", "m3/s", "Cel", "%", "mm/h", "kg.m-2.s-1", "[ft_i]3/s", "uS/cm", "hPa",
                "mg/L{N}", "10*6.[gal_us]/d", "W/(m2.sr)", "cumec", "degC", "mm/hr", "m^3/s");
        /** Without temperatures, which the peer does not convert. */
        final List<Map.Entry<String, String>> pairs = List.of(Map.entry("m", "mm"), Map.entry("[ft_i]", "m"),
                Map.entry("[ft_i]3/s", "m3/s"), Map.entry("ML/d", "m3/s"), Map.entry("mm/h", "[in_i]/d"),
                Map.entry("hPa", "mm[Hg]"), Map.entry("[kn_i]", "km/h"), Map.entry("mg/L", "g/m3"));
        String value = "12.345";
    }

    @State(Scope.Benchmark)
    public static class Peer {
        UcumService service;

        @Setup
        public void load() throws UcumException {
            service = loadPeer();
        }
    }

    @State(Scope.Benchmark)
    public static class Prepared {
        final Converter converter = Ucum.parse("[degF]").converterTo(Ucum.parse("Cel"));
        BigDecimal decimal = new BigDecimal("68.5");
        double floating = 68.5;
    }

    @Benchmark
    @OperationsPerInvocation(CODE_COUNT)
    public void validationOurs(Inputs inputs, Blackhole sink) {
        for (String code : inputs.codes) {
            sink.consume(Ucum.isValid(code));
        }
    }

    @Benchmark
    @OperationsPerInvocation(CODE_COUNT)
    public void validationPeer(Inputs inputs, Peer peer, Blackhole sink) {
        for (String code : inputs.codes) {
            sink.consume(peer.service.validate(code));
        }
    }

    @Benchmark
    @OperationsPerInvocation(PAIR_COUNT)
    public void conversionOurs(Inputs inputs, Blackhole sink) {
        for (Map.Entry<String, String> pair : inputs.pairs) {
            sink.consume(Ucum.convert(new BigDecimal(inputs.value), pair.getKey(), pair.getValue()));
        }
    }

    @Benchmark
    @OperationsPerInvocation(PAIR_COUNT)
    public void conversionUncached(Inputs inputs, Blackhole sink) {
        for (Map.Entry<String, String> pair : inputs.pairs) {
            sink.consume(Ucum.parse(pair.getKey()).converterTo(Ucum.parse(pair.getValue()))
                    .convert(new BigDecimal(inputs.value)));
        }
    }

    @Benchmark
    @OperationsPerInvocation(PAIR_COUNT)
    public void conversionPeer(Inputs inputs, Peer peer, Blackhole sink) throws UcumException {
        for (Map.Entry<String, String> pair : inputs.pairs) {
            sink.consume(peer.service.convert(new Decimal(inputs.value), pair.getKey(), pair.getValue()));
        }
    }

    @Benchmark
    @BenchmarkMode(Mode.SingleShotTime)
    @Warmup(iterations = 0)
    @Measurement(iterations = 1)
    @Fork(value = 15, jvmArgsAppend = "-XX:+BackgroundCompilation")
    public boolean firstAnswerOurs() {
        return Ucum.isValid("m3/s");
    }

    @Benchmark
    @BenchmarkMode(Mode.SingleShotTime)
    @Warmup(iterations = 0)
    @Measurement(iterations = 1)
    @Fork(value = 15, jvmArgsAppend = "-XX:+BackgroundCompilation")
    public boolean firstAnswerPeer() throws UcumException {
        return loadPeer().validate("m3/s") == null;
    }

    @Benchmark
    public BigDecimal preparedDecimal(Prepared prepared) {
        return prepared.converter.convert(prepared.decimal);
    }

    @Benchmark
    public double preparedDouble(Prepared prepared) {
        return prepared.converter.convert(prepared.floating);
    }

    private static UcumService loadPeer() throws UcumException {
        return new UcumEssenceService(UcumService.class.getResourceAsStream("/ucum-essence.xml"));
    }

    public static void main(String[] args) throws Exception {
        Map<String, Double> medians = new HashMap<>();
        for (RunResult result : new Runner(new OptionsBuilder().parent(new CommandLineOptions(args))
                .include(UnitBenchmark.class.getName()).shouldFailOnError(true).build()).run()) {
            medians.put(result.getPrimaryResult().getLabel(),
                    result.getPrimaryResult().getStatistics().getPercentile(50));
        }
        System.out.printf("%n%-20s %12s %14s %8s%n", "Median, us", "tsmlcheck", "org.fhir:ucum", "Ratio");
        for (String name : List.of("validationOurs", "conversionOurs", "conversionUncached", "firstAnswerOurs")) {
            double ours = medians.getOrDefault(name, Double.NaN);
            double peer = medians.getOrDefault(name.replaceFirst("Ours|Uncached", "Peer"), Double.NaN);
            System.out.printf(Locale.ROOT, "%-20s %12.2f %14.2f %8.1f%n", name.replace("Ours", ""), ours, peer,
                    peer / ours);
        }
    }
}
