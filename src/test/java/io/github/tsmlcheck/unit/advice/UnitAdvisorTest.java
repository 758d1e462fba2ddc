package io.github.tsmlcheck.unit.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.tsmlcheck.unit.ucum.Unit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitAdvisorTest {
    private static String codes(List<Suggestion> suggestions) {
        return suggestions.stream().map(Suggestion::code).collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            m3/s       | cumec;cumecs;m^3/s;m³/s;m**3/s;m3 / s;m3/sec;[m3/s];http://www.opengis.net/def/uom/UCUM/0/m3/s
            [ft_i]3/s  | cfs;CFS;ft³/s;ft^3/s;ft3/sec;cubic feet per second;cu. ft./sec.
            Cel        | degC;deg C;°C;℃;ºC;Â°C;degree_Celsius;Degrees C;CEL;urn:ogc:def:uom:udunits:2:Cel
            [degF]     | degF;°F;degrees Fahrenheit;[degf]
            %          | percent;per cent;urn:ogc:def:uom:UCUM::%25
            [ft_i]     | feet;FEET;ft_i;[ft]
            [NTU]      | NTU;ntu
            V          | volts
            m          | metres;[m]; m ;urn:ogc:def:uom:OGC:1.0:metre
            mm/h       | mm/hr;millimetres per hour
            m.s-1      | m s-1;m·s⁻¹;m.s^-1
            m/s        | meters_per_second
            m/s2       | meter per second squared;m/s**(2)
            W.m-2      | W.m**-2;W m^-2
            W/(m2.sr)  | W/(m^2 * sr)
            kg.m-2.s-1 | kg m-2 s-1
            uS/cm      | µS/cm;μS/cm;microsiemens per centimeter
            kg         | Kg;kilograms
            hPa        | hpa;HPA;hectopascal
            mm[Hg]     | mmHg;mm Hg
            kOhm       | kΩ;kiloohms
            min        | mins;minutes
            /s         | per second
            Mg/d       | megagrams per day
            %/a        | per cent per year
            kg.har-1   | kg ha-1
            K/h        | https://qudt.org/vocab/unit/DEG_C-PER-HR
            g/m2/a     | http://qudt.org/vocab/unit/GM-PER-M2-YR
            km/h       | unit:KiloM-PER-HR;http://qudt.org/1.1/vocab/unit#KilometerPerHour
            [kn_i]     | http://codes.wmo.int/common/unit/kt;SDN:P06::UKNT
            """)
    void sureReplacements(String expected, String texts) {
        for (String text : texts.split(";")) {
            assertThat(codes(UnitAdvisor.suggest(text))).as(text).isEqualTo(expected);
            assertThat(UnitAdvisor.sureReplacement(text)).as(text).contains(expected);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            gallon         | [gal_us] [gal_br]
            tons/day       | [ston_av]/d t/d [lton_av]/d
            mgd            | 10*6.[gal_us]/d 10*6.[gal_br]/d
            ppt            | [ppth] [pptr]
            ML/DAY         | ML/d mL/d
            M3/S           | m3/s
            MM             | mm
            NM             | nmol/L nm
            MIU            | M[IU]
            db             | dB dbar
            by             | By
            uM             | umol/L um
            Mm/hr          | Mm/h
            C/hr           | K/h
            °C/km          | K/km
            degrees        | deg
            pounds         | [lb_av]
            Btu            | [Btu]
            B0C            | Cel
            m s            | m.s
            m 3/s          | m3/s
            kWh            | kW.h
            kgm-2s-1       | kg.m-2.s-1
            kg/m2 s        | kg/m2/s
            g/12h          | g/(12.h)
            0.1 mm         | 10*-1.mm
            10+3/ul        | 10*3/ul
            k[ft_i]        | 1000.[ft_i]
            acre-ft/yr     | [acr_us].[ft_i]/a
            uS/cm @25C     | uS/cm{@25C}
            mg/L as N      | mg/L{as_N}
            g C m-2 d-1    | g{C}.m-2.d-1
            m AHD          | m{AHD}
            `pH `          | [pH]
            mJy            | 10*-29.W.m-2.Hz-1
            arcsec/pixel   | ''/{pixel}
            tons/ha        | t/har [ston_av]/har [lton_av]/har
            Mg/day         | Mg/d
            UV             | uV
            kilotonnes     | kt
            kat/sec        | kat/s
            degree s-1     | deg.s-1
            Mft3           | 10*6.[ft_i]3
            micromolar     | umol/L
            ugm3           | ug/m3
            mg_L           | mg/L
            Pa_s           | Pa/s Pa.s
            gCm-2d-1       | g{C}.m-2.d-1
            mg NO3-N/L     | mg{NO3-N}/L
            ug diuron/L    | ug{diuron}/L
            % full         | %{full}
            J/kg K         | J/kg/K
            kg degC m-2    | kg.K.m-2
            kg °C m-2      | kg.K.m-2
            uS/cm (25°C)   | uS/cm{@25_deg_C}
            mg/Nm³         | mg/m3{normal}
            diatoms/mL     | {diatoms}/mL
            cfu 100mL-1    | [CFU]/(100.mL)
            1/100 mL       | 1/(100.mL)
            feet of water  | 12.[in_i'H2O]
            Cel.d          | K.d
            """)
    void suggestionsThatAPersonMustConfirm(String text, String expected) {
        assertThat(codes(UnitAdvisor.suggest(text))).isEqualTo(expected);
        assertThat(UnitAdvisor.sureReplacement(text)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " ", "m3/s", "ft", "foo", "unknown", "n/a", "NA", "none", "units", "0", "-999", "?",
        "da", "water level", "has", "NO3", "PM10", "e", "gramms/L", "m3/sekk", "y/m/d", "kin",
        "a day in a year", "days since 1970-01-01",
        "urn:ogc:def:uom:EPSG::9001", "http://example.org/m"})
    void noSuggestionBeatsAWrongOne(String text) {
        assertThat(UnitAdvisor.suggest(text)).isEmpty();
        assertThat(UnitAdvisor.sureReplacement(text)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ft         | [ft_i]
            ft3/s      | [ft_i]3/s
            ft{ft}/d   | [ft_i]{ft}/d
            pH         | [pH]
            mph        | [mi_i]/h
            mph/s      | ([mi_i]/h)/s
            kt         | [kn_i]
            C          | Cel
            C{air}     | Cel{air}
            F          | [degF]
            ms-1       | m.s-1
            kg/m2.s    | kg/(m2.s)
            mm/24.h    | mm/(24.h)
            mt/a       | t/a
            T/d        | t/d
            C/h        | K/h
            MG/L       | mg/L
            MGal/d     | 10*6.[gal_us]/d 10*6.[gal_br]/d
            Mm3        | 10*6.m3
            mg.L       | mg/L
            mg.N/L     | mg{N}/L
            km/h-1     | km/h
            au         | ``
            168        | ``
            2.5        | ``
            N/A        | ``
            """)
    void falseFriends(String code, String meant) {
        assertThat(UnitAdvisor.isFalseFriend(code)).isTrue();
        assertThat(codes(UnitAdvisor.probablyMeant(code))).isEqualTo(meant);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "%", "{count}", "{ft}", "10*3", "[ft_i]3/s", "[sft_i]", "[pH]", "kt/a", "C/kg", "uF",
        "ms", "mS/cm", "ML/d", "Mg/har", "kg.m-2.s-1", "m/s.kg", "cumec", "F/m", "Mg/m3", "W/m2/cm-1", "mR/h", "Pg/a",
        "m2.s", "kW.h", "s/m", "nT"})
    void trueFriends(String code) {
        assertThat(UnitAdvisor.isFalseFriend(code)).isFalse();
    }

    @Test
    void aSpaceBesideABracketHasItsReason() {
        assertThat(UnitAdvisor.suggest("kg {dry}")).containsExactly(new Suggestion("kg{dry}", "UCUM has no spaces"));
    }

    @Test
    void theManualsTableHolds() throws IOException {
        List<String> rows = Files.readString(Path.of("docs/units.md")).replaceAll("(?s).*## Suggestions|## False.*", "")
                .lines().filter(line -> line.contains("→")).toList();
        assertThat(rows).isNotEmpty();
        for (String row : rows) {
            int sureEnd = row.lastIndexOf('|', row.length() - 2);
            Pattern.compile("`([^`]+)` → `([^`]+)`").matcher(row).results().forEach(example -> {
                assertThat(UnitAdvisor.suggest(example.group(1)).get(0).code()).isEqualTo(example.group(2));
                assertThat(UnitAdvisor.sureReplacement(example.group(1)).isPresent()).as(example.group(1))
                        .isEqualTo(example.start() < sureEnd);
            });
        }
    }

    @Test
    void theCommonCodesRaiseFewAlarms() throws IOException {
        List<String> codes = new ObjectMapper().readTree(getClass().getResourceAsStream("/fhir_common_ucum.json"))
                .at("/compose/include/0/concept").findValuesAsText("code");
        assertThat(codes.stream().filter(UnitAdvisor::isFalseFriend)).containsExactly("C", "F", "ph");
    }

    @Test
    void readsNamesAndRefusesAmbiguousOnes() {
        assertThat(Stream.of("mile/hour", "kilogram", "°C", "ft", "m3/s").map(UnitAdvisor::read).map(Unit::code))
                .containsExactly("[mi_i]/h", "kg", "Cel", "[ft_i]", "m3/s");
        assertThatThrownBy(() -> UnitAdvisor.read("gallon"))
                .hasMessage("\"gallon\" could be \"[gal_us]\" or \"[gal_br]\"");
        assertThatThrownBy(() -> UnitAdvisor.read("foo")).hasMessage("\"foo\" at position 1 is not a unit");
    }

    @Test
    void saysWhatMustBeLookedUp() {
        assertThat(UnitAdvisor.problem("http://vocab.nerc.ac.uk/collection/P06/current/ZZZZ/"))
                .contains("\"ZZZZ\" is an entry of NERC P06 that must be looked up there");
        assertThat(UnitAdvisor.suggest("http://qudt.org/vocab/unit/FOO-PER-SEC")).isEmpty();
        assertThat(UnitAdvisor.problem("m")).isEmpty();
    }

    @Test
    void searchRanksNamesBeforeTheirPartsAndProperties() {
        assertThat(UnitAdvisor.search("Pounds").stream().map(Unit::code))
                .containsExactly("[lb_av]", "[lb_tr]", "[lb_ap]", "[lbf_av]", "[psi]");
        assertThat(UnitAdvisor.search("turbidity").stream().map(Unit::code)).containsExactly("[NTU]", "[FNU]");
        assertThat(UnitAdvisor.search("cumec").stream().map(Unit::code)).containsExactly("m3/s");
        assertThat(UnitAdvisor.search(" ")).isEmpty();
    }
}
