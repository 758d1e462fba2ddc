package io.github.tsmlcheck.cli;

import io.github.tsmlcheck.cli.common.CommandException;
import io.github.tsmlcheck.cli.common.ExitStatus;
import io.github.tsmlcheck.cli.common.Output;
import io.github.tsmlcheck.cli.common.Streams;
import io.github.tsmlcheck.internal.check.CheckOptions;
import io.github.tsmlcheck.internal.findings.ListedFinding;
import io.github.tsmlcheck.internal.findings.Verdict;
import io.github.tsmlcheck.internal.report.DocumentReport;
import io.github.tsmlcheck.internal.rewrite.Account;
import io.github.tsmlcheck.internal.rewrite.BadTargetException;
import io.github.tsmlcheck.internal.rewrite.Rewritten;
import io.github.tsmlcheck.internal.rewrite.verify.UnverifiedException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;

/** What fix and convert have in common: one document is read, one is written, and an account of it is given. */
final class Rewrite {
    private final Path input;
    private final Path output;
    private final Streams streams;
    private boolean inputIsPacked;

    interface Rewriter {
        Rewritten rewrite(byte[] source) throws IOException;
    }

    Rewrite(Path input, Path output, Streams streams) {
        if (input.toString().isEmpty() || output.toString().isEmpty()) {
            throw new CommandException("A file name is empty; name a file, or write - for a standard stream.");
        }
        if (Files.isDirectory(input) && !isStandard(input)) {
            throw new CommandException(input + " is a folder; name one document.");
        }
        this.input = input;
        this.output = output;
        this.streams = streams;
    }

    /** A document that cannot be read or parsed ends the command, with what validate would say of it. */
    Rewritten read(Rewriter rewriter) {
        byte[] source;
        try {
            source = isStandard(input) ? streams.in().readAllBytes() : Files.readAllBytes(input);
        } catch (IOException e) {
            throw isStandard(input) ? unreadable(e) : refusal(new CheckOptions().build().check(input), e);
        }
        inputIsPacked = source.length > 1 && source[0] == 0x1F && source[1] == (byte) 0x8B;
        try {
            return rewriter.rewrite(source);
        } catch (BadTargetException e) {
            throw new CommandException(ExitStatus.FAILED, String.valueOf(e.getMessage()));
        } catch (IllegalArgumentException e) {
            throw new CommandException(String.valueOf(e.getMessage()));
        } catch (UnverifiedException e) {
            throw new CommandException(input + ": " + e.getMessage() + " Nothing was written.");
        } catch (IOException e) {
            throw refusal(new CheckOptions().build().check(new ByteArrayInputStream(source), input.toString()), e);
        }
    }

    /**
     * The output is gzipped if its name says so, or if it takes the place of a gzipped input. An input with no changes
     * keeps its file.
     */
    void write(Rewritten result) throws IOException {
        if (!result.isChanged() && isInPlace()) {
            return;
        }
        boolean packed = output.toString().toLowerCase(Locale.ROOT).endsWith(".gz") || (inputIsPacked && isInPlace());
        try (Output out = Output.to(output, streams)) {
            if (packed) {
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                try (OutputStream gzip = new GZIPOutputStream(bytes)) {
                    result.document().transferTo(gzip);
                }
                bytes.writeTo(out);
            } else {
                result.document().transferTo(out);
            }
            out.commit();
        }
    }

    /** Prints the account on standard output, unless the document is there. */
    void tell(String account) throws IOException {
        if (Output.isStandard(output)) {
            streams.err().print(account);
            return;
        }
        try (Output out = Output.standard(streams)) {
            out.print(account);
        }
    }

    private CommandException refusal(DocumentReport report, IOException cause) {
        for (ListedFinding finding : report.findings()) {
            if (finding.rule().equals("well-formed") || finding.rule().equals("input")) {
                int status = report.verdict() == Verdict.INVALID ? ExitStatus.FAILED : ExitStatus.TROUBLE;
                return new CommandException(status, Account.ofRefusal(finding, input.toString()));
            }
        }
        return unreadable(cause);
    }

    private CommandException unreadable(IOException cause) {
        return new CommandException(input + " cannot be rewritten, so nothing was written: " + cause.getMessage());
    }

    private boolean isInPlace() throws IOException {
        return !isStandard(input) && !Output.isStandard(output) && Files.isRegularFile(output)
                && Files.isSameFile(input, output);
    }

    private static boolean isStandard(Path path) {
        return path.toString().equals("-");
    }
}
