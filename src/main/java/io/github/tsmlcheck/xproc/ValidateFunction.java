package io.github.tsmlcheck.xproc;

import io.github.tsmlcheck.validation.Phase;
import io.github.tsmlcheck.validation.Validator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.saxon.expr.XPathContext;
import net.sf.saxon.lib.ExtensionFunctionCall;
import net.sf.saxon.lib.ExtensionFunctionDefinition;
import net.sf.saxon.om.Item;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.om.StructuredQName;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.IntegerValue;
import net.sf.saxon.value.SequenceType;
import net.sf.saxon.value.StringValue;

/**
 * {@code host:validate($xml, $name, $phase, $max-per-rule, $ignore)} gives the validator's SVRL. Both documents pass
 * as text, since the host's trees belong to another Saxon configuration.
 */
final class ValidateFunction extends ExtensionFunctionDefinition {
    private final Map<Options, Validator> validators = new ConcurrentHashMap<>();

    private record Options(String phase, int maxPerRule, List<String> ignored) {
        Validator validator() {
            return Validator.builder().phase(Phase.valueOf(phase.toUpperCase(Locale.ROOT).replace('-', '_')))
                    .maxPerRule(maxPerRule).ignore(ignored).build();
        }
    }

    @Override
    public StructuredQName getFunctionQName() {
        return new StructuredQName("host", "urn:tsmlcheck:internal:host", "validate");
    }

    @Override
    public SequenceType[] getArgumentTypes() {
        return new SequenceType[] {SequenceType.SINGLE_STRING, SequenceType.SINGLE_STRING, SequenceType.SINGLE_STRING,
            SequenceType.SINGLE_INTEGER, SequenceType.STRING_SEQUENCE};
    }

    @Override
    public SequenceType getResultType(SequenceType[] suppliedArgumentTypes) {
        return SequenceType.SINGLE_STRING;
    }

    @Override
    public ExtensionFunctionCall makeCallExpression() {
        return new ExtensionFunctionCall() {
            @Override
            public Sequence call(XPathContext context, Sequence[] arguments) throws XPathException {
                long cap = ((IntegerValue) arguments[3].head()).longValue();
                List<String> ignored = XdmValue.wrap(arguments[4]).stream()
                        .map(word -> word.getStringValue()).toList();
                Options options = new Options(text(arguments[2]), (int) Math.min(cap, Integer.MAX_VALUE), ignored);
                return new StringValue(svrl(options, text(arguments[0]), text(arguments[1])));
            }
        };
    }

    private static String text(Sequence argument) throws XPathException {
        Item item = argument.head();
        return item.getStringValue();
    }

    private String svrl(Options options, String xml, String name) {
        ByteArrayOutputStream svrl = new ByteArrayOutputStream();
        try {
            validators.computeIfAbsent(options, Options::validator)
                    .validate(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)), name).writeSvrl(svrl);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return svrl.toString(StandardCharsets.UTF_8);
    }
}
