import com.xmlcalabash.XmlCalabashBuilder;
import com.xmlcalabash.documents.DocumentProperties;
import com.xmlcalabash.documents.XProcDocument;
import com.xmlcalabash.io.DocumentWriter;
import com.xmlcalabash.runtime.XProcPipeline;
import com.xmlcalabash.util.BufferingReceiver;
import java.io.File;
import java.util.List;
import java.util.Map;
import kotlin.Pair;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.XdmAtomicValue;

/**
 * Stands in for XML Calabash's launcher, which Maven Central lacks. It takes the arguments
 * {@code [--init:CLASS] PIPELINE [--input:PORT=FILE | OPTION=VALUE]...} and prints every output document.
 */
final class Calabash {
    public static void main(String[] arguments) {
        XmlCalabashBuilder builder = new XmlCalabashBuilder();
        int next = 0;
        if (arguments[next].startsWith("--init:")) {
            builder.getInitializers().add(new Pair<>(arguments[next++].substring("--init:".length()), false));
        }
        XProcPipeline pipeline =
                builder.build().newXProcParser().parse(new File(arguments[next++]).toURI()).getExecutable();
        while (next < arguments.length) {
            String[] binding = arguments[next++].split("=", 2);
            if (binding[0].startsWith("--input:")) {
                XProcDocument document = pipeline.getConfig().getDocumentManager()
                        .load(new File(binding[1]).toURI(), pipeline.getConfig(), new DocumentProperties(), Map.of());
                pipeline.input(binding[0].substring("--input:".length()), document);
            } else {
                pipeline.option(new QName(binding[0]), new XdmAtomicValue(binding[1]));
            }
        }
        BufferingReceiver receiver = new BufferingReceiver();
        pipeline.setReceiver(receiver);
        pipeline.run();
        receiver.getOutputs().values().stream().flatMap(List::stream)
                .forEach(document -> new DocumentWriter(document, System.out, Map.of()).write());
    }
}
