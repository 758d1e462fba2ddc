package io.github.tsmlcheck.benchmark;

import com.helger.schematron.sch.SchematronResourceSCH;
import java.io.File;
import java.util.Objects;
import javax.xml.transform.stream.StreamSource;

/** WaterML's official xml-rules.sch through ph-schematron, as far as the SVRL. */
public final class SeriesPeer {
    private SeriesPeer() {
    }

    public static void main(String[] files) throws Exception {
        Objects.requireNonNull(SchematronResourceSCH.fromClassPath("ogc/waterml/2.0/xml-rules.sch")
                .applySchematronValidation(new StreamSource(new File(files[0]))));
    }
}
