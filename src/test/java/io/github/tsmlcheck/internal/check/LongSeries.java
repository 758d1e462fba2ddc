package io.github.tsmlcheck.internal.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tsmlcheck.testing.Samples;
import io.github.tsmlcheck.testing.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded documents that are long enough to fold, with faults at random places. */
public final class LongSeries {
    private static final Pattern POINT = Pattern.compile("(?s)<((?:\\w+:)?point)>.*?</\\1>");
    private static final Pattern RUN_OF_POINTS =
            Pattern.compile("(?s)" + POINT.pattern() + "(?:(?:\\s|<\\?[^>]*>|<!--.*?-->)*+<\\1>.*?</\\1>)*+");
    private static final Pattern LIST =
            Pattern.compile("(<(?:\\w+:)?(timePosition|Quantity|Category|Count|Boolean)List\\b[^>/]*>)([^<]+)");
    private static final Pattern TIME = Pattern.compile("(?<=time>)[0-9]{4}-[^<]*(?=</)");
    private static final Pattern NUMBER = Pattern.compile("(value(?: [^>/]*)?>)[-0-9.]+(?=</)");
    private static final String METADATA =
            "<wml2:metadata><wml2:TVPMeasurementMetadata>%s</wml2:TVPMeasurementMetadata></wml2:metadata>";
    private static final String USUAL = "<wml2:time>$T</wml2:time><wml2:value>$V</wml2:value>";
    private static final String QUALITY = "<wml2:quality xlink:href='http://www.opengis.net/def/waterml/2.0/quality/";
    private static final List<String> PAIRS = List.of(
            "<wml2:value>$V</wml2:value>", "<wml2:time>$T</wml2:time>", "",
            "<wml2:value>$V</wml2:value><wml2:time>$T</wml2:time>",
            USUAL + "<wml2:value>$V</wml2:value>", "<wml2:time>$T</wml2:time>" + USUAL, USUAL + "text",
            USUAL.replace("$T", "$T<!-- c -->"), USUAL.replace("$T", "<ex:b>$T</ex:b>"),
            USUAL.replace("$V", "$V<!-- c -->$V"), USUAL.replace("$V", "<![CDATA[$V]]>"),
            USUAL.replace("wml2:time", "wml2:Time"), USUAL.replace("wml2:time", "ex:time"),
            USUAL.replace("wml2:value", "wml2:valeu"), USUAL.replace("wml2:value", "ex:value"),
            USUAL.replace("<wml2:time", "<wml2:time indeterminatePosition='unknown'"),
            USUAL.replace("<wml2:value", "<wml2:value uom='Cel'"),
            USUAL.replace("<wml2:value", "<wml2:value uom='[degF]'"),
            USUAL.replace("<wml2:value", "<wml2:value uom='2.Cel'"),
            USUAL.replace("<wml2:value", "<wml2:value uom='cumec'"),
            USUAL.replace("<wml2:value", "<wml2:value uom='ft'"),
            USUAL.replace("<wml2:value", "<wml2:value xsi:nil='true'"),
            USUAL.replace("<wml2:value", "<wml2:value xmlns:xs='http://www.w3.org/2001/XMLSchema' xsi:type='xs:byte'"),
            "<wml2:time>$T</wml2:time><wml2:value xsi:nil='true'/>", USUAL.replace("$V", ""),
            USUAL + "<wml2:uom code='m'/>", USUAL + "<wml2:interpolationType/>",
            USUAL + METADATA.formatted(QUALITY + "good' xlink:title='Good'/>"),
            USUAL + METADATA.formatted(QUALITY + "Good'/>"),
            USUAL + METADATA.formatted("<wml2:nilReason xlink:href='http://www.opengis.net/def/nil/OGC/0/missing'/>"),
            USUAL + METADATA.formatted("<wml2:source xlink:href='#nowhere'/>"),
            USUAL + METADATA.formatted("<wml2:comment>Read as $V at $T</wml2:comment>"),
            USUAL + METADATA.formatted("<wml2:comment>" + "long ".repeat(5000) + "</wml2:comment><wml2:uom/>"),
            USUAL + METADATA.formatted("<wml2:accuracy><swe:Quantity id='q'><swe:uom code='s'/>"
                    + "<swe:value>$V</swe:value></swe:Quantity></wml2:accuracy>"),
            USUAL + METADATA.formatted("<ex:note gml:id='n'><wml2:MeasurementTimeseries/></ex:note>"));
    private static final List<String> INTRUDERS = List.of("<!-- c -->", "<?p i?>", "text", "<wml2:point/>",
            "<ex:other/>", "<wml2:Point/>", "<gml:name>late</gml:name>", "<wml2:defaultPointMetadata/>",
            "<wml2:point><wml2:CategoricalTVP>" + USUAL + "</wml2:CategoricalTVP></wml2:point>",
            "<point xmlns='http://www.opengis.net/waterml/2.0'><MeasurementTVP>" + USUAL + "</MeasurementTVP></point>",
            "<point xmlns='http://www.opengis.net/tsml/1.0'><MeasurementTVP>" + USUAL + "</MeasurementTVP></point>");
    private static final String EQUIDISTANT = "<wml2:metadata><wml2:MeasurementTimeseriesMetadata>"
            + "<wml2:temporalExtent><gml:TimePeriod gml:id='p'><gml:beginPosition>2024-01-01T00:00:00Z"
            + "</gml:beginPosition><gml:endPosition>2024-01-02T00:00:00Z</gml:endPosition></gml:TimePeriod>"
            + "</wml2:temporalExtent><wml2:baseTime>2024-01-01T00:00:00Z</wml2:baseTime><wml2:spacing>PT15M"
            + "</wml2:spacing></wml2:MeasurementTimeseriesMetadata></wml2:metadata><wml2:defaultPointMetadata>";

    private final Random random;
    private final Readings readings;

    public LongSeries(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        readings = new Readings(random);
    }

    /** A series of points of every kind, in any standard. */
    public String points() {
        boolean equidistant = readings.happens(0.15);
        String usual = equidistant ? PAIRS.get(0) : readings.happens(0.6) ? USUAL : readings.pick(PAIRS);
        List<String> odd = Stream.generate(() -> readings.pick(PAIRS)).limit(3).toList();
        String intruder = readings.pick(INTRUDERS);
        String series = Samples.series(repeat(usual.length() > 1000 ? 50 : random.nextInt(300, 1500), n -> filled(
                readings.happens(0.002) ? intruder : Samples.point(readings.isOdd() ? readings.pick(odd) : usual))))
                .replace("code='m'", "code='" + readings.pick(List.of("m", "Cel", "K", "[degRe]", "kCel")) + "'");
        if (equidistant) {
            series = series.replaceFirst("<wml2:defaultPointMetadata>", EQUIDISTANT);
        }
        return switch (random.nextInt(6)) {
            case 0 -> Samples.observation(series);
            case 1 -> series.replace("MeasurementTimeseries ", "CategoricalTimeseries ")
                    .replaceFirst("MeasurementTimeseries>$", "CategoricalTimeseries>");
            case 2 -> series.replace("waterml/2.0'", "timeseriesml/1.2'")
                    .replace("DefaultTVPMeasurementMetadata", "PointMetadata")
                    .replace("TVPMeasurementMetadata", "PointMetadata")
                    .replaceAll("MeasurementTimeseries\\b", "TimeseriesTVP");
            default -> series;
        };
    }

    /** For each kind of point, a series in which it is the rule and one in which it comes late. */
    public static List<String> ofEachKind() {
        return PAIRS.stream().filter(pair -> pair.length() < 1000)
                .flatMap(pair -> Stream.of(0, 60).map(from -> Samples.series(timed(n -> n < from ? USUAL : pair))))
                .toList();
    }

    /** Series of nulls and odd units, whose defaults are absent, misspelt, or astray before, among or after them. */
    static List<String> withStrayDefaults() {
        List<String> pairs = List.of(USUAL, "<wml2:time>$T</wml2:time><wml2:value xsi:nil='true'/>",
                USUAL.replace("<wml2:value", "<wml2:value uom='s'"),
                USUAL.replace("<wml2:value", "<wml2:value uom='m'"));
        List<String> documents = new ArrayList<>();
        for (String stray : List.of("", "<wml2:uom code='m'/>", "<wml2:interpolationType/>", "<wml2:uoms code='m'/>")) {
            for (int kinds : new int[] {2, 4}) {
                IntFunction<String> pair = n -> pairs.get(n % kinds);
                for (String points : List.of(stray + timed(pair), timed(pair) + stray,
                        timed(n -> pair.apply(n) + (n == 100 ? stray : "")), timed(n -> pair.apply(n) + stray))) {
                    documents.add(Samples.series(points)
                            .replaceFirst("<wml2:defaultPointMetadata>.*</wml2:defaultPointMetadata>", ""));
                }
            }
        }
        return documents;
    }

    /** A domain-range series, whose lists may differ in length. */
    String lists() {
        int length = random.nextInt(300, 1500);
        String values = readings.pick(List.of("QuantityList uom='m'", "QuantityList uom='Cel'", "CategoryList"));
        return new String(Series.domainRange(list(length, readings::time),
                list(length + (readings.happens(0.2) ? 1 : 0), readings::value)), UTF_8)
                .replace("QuantityList uom='m'", values).replace("QuantityList>", values.split(" ")[0] + ">");
    }

    /** A document whose own points and list entries come again and again, with other times and numbers. */
    public String stretch(String document) {
        String longer = RUN_OF_POINTS.matcher(document).replaceAll(run -> {
            List<String> points = POINT.matcher(run.group()).results().map(MatchResult::group).toList();
            return Matcher.quoteReplacement(run.group() + repeat(120, n -> varied(readings.pick(points)) + "\n"));
        });
        return LIST.matcher(longer).replaceAll(list -> {
            List<String> entries = new ArrayList<>(List.of(list.group(3).strip().split("\\s+")));
            Supplier<String> fresh = list.group(2).equals("timePosition") ? readings::time : readings::value;
            return Matcher.quoteReplacement(list.group() + " "
                    + repeat(300, n -> (readings.happens(0.3) ? readings.pick(entries) : fresh.get()) + " "));
        });
    }

    /** Points, then lists, that are sound but for these times and values. */
    public static List<String> of(List<String> times, List<String> values, String unit) {
        String points = repeat(times.size(),
                n -> Samples.point(USUAL.replace("$T", times.get(n)).replace("$V", values.get(n))));
        return List.of(Samples.observation(Samples.series(points)).replace("code='m'", "code='" + unit + "'"),
                new String(Series.domainRange(String.join(" ", times), String.join(" ", values)), UTF_8)
                        .replace("uom='m'", "uom='" + unit + "'"));
    }

    /** Points with a parameter before them and after them, and lists with a nil value after them. */
    public static List<String> withDeclaredGap(String marker) {
        List<String> documents = of(IntStream.range(0, 700).mapToObj(Series::time).toList(),
                IntStream.range(0, 700).mapToObj(n -> n % 50 == 49 ? marker : (n - 300) + ".5").toList(), "Cel");
        String parameter = "<om:parameter><om:NamedValue><om:name xlink:href='http://example.org/noDataValue'/>"
                + "<om:value> " + marker + " </om:value></om:NamedValue></om:parameter>";
        return List.of(documents.get(0).replace("<om:observedProperty", parameter + "<om:observedProperty"),
                documents.get(0).replace("</om:result>", "</om:result>" + parameter),
                documents.get(1).replaceFirst("<gmlcov:rangeType[^>]*>", "<gmlcov:rangeType><DataRecord"
                        + " xmlns='http://www.opengis.net/swe/2.0'><nilValue>" + marker + "</nilValue></DataRecord>"
                        + "</gmlcov:rangeType>"));
    }

    private static String timed(IntFunction<String> pair) {
        return repeat(140, n -> Samples.point(pair.apply(n).replace("$T", Series.time(n)).replace("$V", n + ".5")));
    }

    private String list(int length, Supplier<String> entries) {
        return repeat(length, n -> entries.get() + (readings.happens(0.001)
                ? readings.pick(List.of("<!-- c -->", " <!-- c --> ", " <b>1 2</b> ", " ".repeat(2000))) : "\n"));
    }

    private String varied(String point) {
        String timed = readings.happens(0.9) ? TIME.matcher(point).replaceFirst(time -> readings.time()) : point;
        return readings.happens(0.7) ? NUMBER.matcher(timed).replaceFirst(value -> "$1" + readings.value()) : timed;
    }

    private String filled(String template) {
        return template.replace("$T", readings.time()).replace("$V", readings.value());
    }

    private static String repeat(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
    }
}
